#include <cstdio>
#include <vector>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/convex_hull_2.h>

int main() {
    const std::vector<CGAL::Epick::Point_2> points = {{0, 0}, {4, 0}, {4, 3}, {0, 4}, {1, 2}};
    std::vector<CGAL::Epick::Point_2> corners;
    CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(corners));
    std::printf("%zu corners\n", corners.size());
    const CGAL::Delaunay_triangulation_2<CGAL::Epick> mesh(points.begin(), points.end());
    std::printf("%zu triangles\n", mesh.number_of_faces());
}
