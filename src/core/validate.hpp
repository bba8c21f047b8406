#pragma once

#include <cmath>
#include <cstddef>
#include <span>

#include <planum/core/box.hpp>
#include <planum/core/point.hpp>

namespace planum::detail {

[[nodiscard]] inline bool is_finite(Point2 point) { return std::isfinite(point.x) && std::isfinite(point.y); }

/// @throws LimitExceeded past `max_points`.
void require_within_limit(std::size_t point_count);

/// @throws InvalidInput for the first point that is not finite.
void require_finite(std::span<const Point2> points);

/// @throws InvalidInput if the box is empty or not finite.
void require_valid(const Box2& box);

}  // namespace planum::detail
