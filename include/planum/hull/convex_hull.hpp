#pragma once

#include <span>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

namespace planum {

struct HullOptions {
    Context context{};
};

/// The corners of the convex hull, counterclockwise from the lexicographically smallest.
///
/// A point inside an edge is no corner. Collinear input gives its two ends, equal points give their lowest
/// index, and no points give none. O(n log n) time, O(n) space.
/// @throws InvalidInput if a coordinate is not finite.
/// @throws LimitExceeded past `max_points`.
[[nodiscard]] std::vector<Index> convex_hull(std::span<const Point2> points, const HullOptions& options = {});

}  // namespace planum
