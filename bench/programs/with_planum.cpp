#include <cstdio>
#include <vector>

#include <planum/delaunay.hpp>
#include <planum/hull.hpp>

int main() {
    const std::vector<planum::Point2> points = {{0, 0}, {4, 0}, {4, 3}, {0, 4}, {1, 2}};
    std::printf("%zu corners\n", planum::convex_hull(points).size());
    std::printf("%zu triangles\n", planum::delaunay(points).triangles().size());
}
