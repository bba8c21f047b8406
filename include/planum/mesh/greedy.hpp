#pragma once

#include <array>
#include <span>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

namespace planum {

/// The counterclockwise triangles that result from taking each pair of points as an edge, shortest first,
/// unless it crosses an earlier one or passes through a point. Equal lengths go by the lower row, then by the
/// higher.
///
/// It finds each next edge in the constrained Delaunay triangulation of those so far (Goldman). That takes
/// O(n^3) time at worst, and about O(n log n) on spread points.
/// @throws InvalidInput if a coordinate is not finite.
[[nodiscard]] std::vector<std::array<Index, 3>> greedy_triangulation(std::span<const Point2> points,
                                                                     const Context& context = {});

}  // namespace planum
