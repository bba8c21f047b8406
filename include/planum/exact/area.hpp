#pragma once

#include <span>

#include <planum/core/point.hpp>
#include <planum/exact/sign.hpp>

// A ring may repeat its first point at the end, and may cross itself: a part then counts as often as the ring
// winds around it. Both functions take O(n) time, and throw InvalidInput if a coordinate is not finite.

namespace planum {

/// The exact sign of the ring's area: positive if it runs counterclockwise.
[[nodiscard]] Sign area_sign(std::span<const Point2> ring);

/// The ring's area, negative if it runs clockwise, to a relative 2^-42 (2.3e-13) however thin the ring.
/// An area outside the range of normal doubles is rounded to a subnormal, zero or infinity.
[[nodiscard]] double signed_area(std::span<const Point2> ring);

}  // namespace planum
