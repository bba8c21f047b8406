#include "races.hpp"

#include <algorithm>
#include <bit>

#include <planum/delaunay.hpp>
#include <planum/hull.hpp>

#include "cgal_peer.hpp"

namespace planum::bench {
namespace {

using Points = std::span<const Point2>;
using Triangles = std::vector<std::array<Point2, 3>>;

Triangles in_order(Triangles triangles) {
    for (auto& corners : triangles) std::sort(corners.begin(), corners.end());
    std::sort(triangles.begin(), triangles.end());
    return triangles;
}

/// CGAL breaks ties by the same rule, so the triangles must be the very same.
bool triangles_agree(Points points) {
    const Triangulation mesh = delaunay(points);
    Triangles triangles;
    for (const auto [a, b, c] : mesh.triangles()) triangles.push_back({points[a], points[b], points[c]});
    return in_order(triangles) == in_order(cgal_triangles(points));
}

bool hulls_agree(Points points) {
    std::vector<Point2> theirs = cgal_hull(points);
    std::rotate(theirs.begin(), std::min_element(theirs.begin(), theirs.end()), theirs.end());
    return std::ranges::equal(convex_hull(points), theirs, {}, [&](Index corner) { return points[corner]; });
}

/// The least that any algorithm must do.
std::size_t read_once(Points points) {
    std::size_t bits = 0;
    for (const Point2& point : points)
        bits ^= std::bit_cast<std::size_t>(point.x) ^ std::bit_cast<std::size_t>(point.y);
    return bits;
}

}  // namespace

std::map<std::string, Race> races(unsigned threads) {
    const Context context = {.threads = threads};
    return {
        {"delaunay",
         {{{"planum",
            [=](Points points) { return delaunay(points, {.context = context}).triangles().size(); }},
           {"cgal", cgal_delaunay}},
          triangles_agree}},
        {"hull",
         {{{"planum", [=](Points points) { return convex_hull(points, {.context = context}).size(); }},
           {"cgal", [](Points points) { return cgal_hull(points).size(); }},
           {"reading", read_once}},
          hulls_agree}},
    };
}

}  // namespace planum::bench
