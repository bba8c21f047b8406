#pragma once

#include <algorithm>
#include <limits>
#include <span>

#include <planum/core/box.hpp>

#include "core/job.hpp"

namespace planum::detail {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// The box that holds nothing, and that any other replaces in a `join`.
inline constexpr Box2 no_box = {{infinity, infinity}, {-infinity, -infinity}};

[[nodiscard]] inline Box2 join(const Box2& a, const Box2& b) {
    return {{std::min(a.min.x, b.min.x), std::min(a.min.y, b.min.y)},
            {std::max(a.max.x, b.max.x), std::max(a.max.y, b.max.y)}};
}

/// The bounding box of points that are known to be finite.
[[nodiscard]] Box2 bounds_of(std::span<const Point2> points);

/// The bounding box of a call's input, in one pass that also validates it.
/// @throws InvalidInput for the first point that is not finite.
/// @throws LimitExceeded past `max_points`.
[[nodiscard]] Box2 validated_bounds(std::span<const Point2> points, Job& job);

[[nodiscard]] inline Box2 box_of(const Segment2& segment) {
    const auto [from, to] = segment;
    return {{std::min(from.x, to.x), std::min(from.y, to.y)},
            {std::max(from.x, to.x), std::max(from.y, to.y)}};
}

}  // namespace planum::detail
