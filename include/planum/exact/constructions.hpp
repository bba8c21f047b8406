#pragma once

#include <optional>

#include <planum/core/point.hpp>

// Each coordinate of a result is the double nearest to its exact value: the even one in a tie, and infinite
// beyond the largest double. Each function takes O(1) time, and throws InvalidInput if a coordinate is not
// finite. To decide anything about a constructed point, use ConstructedPoint instead.

namespace planum {

/// Where the lines through two segments cross. None if they are parallel or a segment has zero length.
[[nodiscard]] std::optional<Point2> crossing_point(const Segment2& a, const Segment2& b);

/// The centre of the circle through three points. None if they are collinear.
[[nodiscard]] std::optional<Point2> circumcenter(Point2 a, Point2 b, Point2 c);

[[nodiscard]] Point2 midpoint(Point2 a, Point2 b);

}  // namespace planum
