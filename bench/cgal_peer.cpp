#include "cgal_peer.hpp"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/convex_hull_2.h>

namespace planum::bench {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using CgalPoint = Kernel::Point_2;
using CgalTriangulation = CGAL::Delaunay_triangulation_2<Kernel>;

/// Both types are two doubles, and a converted copy would count against the peer.
std::span<const CgalPoint> view(std::span<const Point2> points) {
    static_assert(sizeof(CgalPoint) == sizeof(Point2));
    return {reinterpret_cast<const CgalPoint*>(points.data()), points.size()};
}

Point2 ours(const CgalPoint& point) { return {point.x(), point.y()}; }

}  // namespace

std::size_t cgal_delaunay(std::span<const Point2> points) {
    return CgalTriangulation(view(points).begin(), view(points).end()).number_of_faces();
}

std::vector<std::array<Point2, 3>> cgal_triangles(std::span<const Point2> points) {
    const CgalTriangulation mesh(view(points).begin(), view(points).end());
    std::vector<std::array<Point2, 3>> triangles;
    for (const auto face : mesh.finite_face_handles()) {
        triangles.push_back(
            {ours(face->vertex(0)->point()), ours(face->vertex(1)->point()), ours(face->vertex(2)->point())});
    }
    return triangles;
}

std::vector<Point2> cgal_hull(std::span<const Point2> points) {
    std::vector<CgalPoint> corners;
    CGAL::convex_hull_2(view(points).begin(), view(points).end(), std::back_inserter(corners));
    std::vector<Point2> result(corners.size());
    std::ranges::transform(corners, result.begin(), ours);
    return result;
}

}  // namespace planum::bench
