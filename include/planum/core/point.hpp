#pragma once

#include <compare>
#include <cstdint>

namespace planum {

/// A point in the plane, laid out as two doubles. `-0.0` equals `0.0`.
struct Point2 {
    double x;
    double y;

    /// The lexicographic order: by x, then by y.
    friend constexpr auto operator<=>(Point2, Point2) = default;

    /// The same, in the form that sorts fastest.
    friend constexpr bool operator<(Point2 a, Point2 b) { return a.x < b.x || (a.x == b.x && a.y < b.y); }
};

/// A point in space, laid out as three doubles.
struct Point3 {
    double x;
    double y;
    double z;

    /// The lexicographic order: by x, then by y, then by z.
    friend constexpr auto operator<=>(const Point3&, const Point3&) = default;
};

/// A direction or a displacement in the plane.
struct Vector2 {
    double x;
    double y;

    friend constexpr bool operator==(Vector2, Vector2) = default;
};

/// The points from `from` to `to`, both included. The ends may be equal.
struct Segment2 {
    Point2 from;
    Point2 to;

    friend constexpr bool operator==(const Segment2&, const Segment2&) = default;
};

enum class Axis : std::uint8_t { x, y };

[[nodiscard]] constexpr double coordinate(Point2 point, Axis axis) {
    return axis == Axis::x ? point.x : point.y;
}

/// The point with its coordinate on `axis` first, so that code written for x serves both axes.
[[nodiscard]] constexpr Point2 with_first(Axis axis, Point2 point) {
    return axis == Axis::x ? point : Point2{point.y, point.x};
}

}  // namespace planum
