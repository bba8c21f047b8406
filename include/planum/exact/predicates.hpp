#pragma once

#include <cstdint>

#include <planum/core/point.hpp>
#include <planum/exact/sign.hpp>

// Each predicate gives the answer of infinite precision for any finite doubles, in O(1) time, whatever flags
// the caller is compiled with. Each throws InvalidInput if a coordinate is not finite.

namespace planum {

/// Positive if a, b, c turn counterclockwise, zero if they are collinear.
[[nodiscard]] Sign orientation(Point2 a, Point2 b, Point2 c);

/// Positive if a, b, c turn counterclockwise as seen from d, zero if the four are coplanar.
[[nodiscard]] Sign orientation(const Point3& a, const Point3& b, const Point3& c, const Point3& d);

/// Positive if `query` is inside the circle through the counterclockwise a, b, c, zero if it is on it.
/// Clockwise points reverse the sign.
[[nodiscard]] Sign in_circle(Point2 a, Point2 b, Point2 c, Point2 query);

/// Positive if `query` is inside the sphere through the positively oriented a, b, c, d, zero if it is on it.
/// A negative orientation reverses the sign.
[[nodiscard]] Sign in_sphere(const Point3& a, const Point3& b, const Point3& c, const Point3& d,
                             const Point3& query);

/// Compares the distance from a to b with that from c to d.
[[nodiscard]] Sign compare_distances(Point2 a, Point2 b, Point2 c, Point2 d);
[[nodiscard]] Sign compare_distances(const Point3& a, const Point3& b, const Point3& c, const Point3& d);

/// Compares the angles of a and b about `center`, counterclockwise from the positive x direction, in [0, 2
/// pi). Points on one ray are equal, and the centre itself comes before all others.
[[nodiscard]] Sign compare_angles(Point2 center, Point2 a, Point2 b);

/// What two closed segments share.
enum class Contact : std::uint8_t {
    disjoint,     ///< Nothing.
    crossing,     ///< One point, which is an end of neither.
    touching,     ///< One point, which is an end of one or both.
    overlapping,  ///< A piece of positive length.
};

/// How two segments meet. A segment of zero length is a point.
[[nodiscard]] Contact contact(const Segment2& a, const Segment2& b);

}  // namespace planum
