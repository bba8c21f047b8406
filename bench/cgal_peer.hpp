#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include <planum/core/point.hpp>

// CGAL with exact predicates, by its fastest documented routes. It reads the points where they are.

namespace planum::bench {

/// Inserts the whole range, and returns the number of triangles.
std::size_t cgal_delaunay(std::span<const Point2> points);

/// The same triangulation's triangles, for comparing.
std::vector<std::array<Point2, 3>> cgal_triangles(std::span<const Point2> points);

std::vector<Point2> cgal_hull(std::span<const Point2> points);

}  // namespace planum::bench
