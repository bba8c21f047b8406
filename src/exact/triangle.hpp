#pragma once

#include <array>

#include "exact/filter.hpp"

// The shape and size of a triangle, and heights over it, for validated points under a Job.

namespace planum::exact {

/// Positive if the angle at the apex, counterclockwise from a to b, exceeds that of a direction.
struct AngleExcess {
    static Differences<6> variables(Point2 apex, Point2 a, Point2 b, Vector2 direction) {
        return {
            {{a.x, apex.x}, {a.y, apex.y}, {b.x, apex.x}, {b.y, apex.y}, {direction.x, 0}, {direction.y, 0}}};
    }

    template <class T>
    static auto evaluate(const T& ax, const T& ay, const T& bx, const T& by, const T& x, const T& y) {
        return (ax * by - ay * bx) * x - (ax * bx + ay * by) * y;
    }
};

/// Positive if the counterclockwise triangle's area exceeds the given one.
struct AreaExcess {
    static Differences<6> variables(Point2 a, Point2 b, Point2 c, double area) {
        return {{{b.x, a.x}, {b.y, a.y}, {c.x, a.x}, {c.y, a.y}, {area, 0}, {2, 0}}};
    }

    template <class T>
    static auto evaluate(const T& bx, const T& by, const T& cx, const T& cy, const T& area, const T& two) {
        return (bx * cy - by * cx) - area * two;
    }
};

/// Of the angle at the apex from a to b, to about 2^-40 (1 + its magnitude). Infinite if they are collinear.
[[nodiscard]] double cotangent(Point2 apex, Point2 a, Point2 b);

/// The nearest doubles to the place where a segment, whose ends differ in height, has the given one.
[[nodiscard]] Point2 place_at_height(const Point3& from, const Point3& to, double height);

/// The plane through a counterclockwise triangle.
class Slope {
public:
    explicit Slope(const std::array<Point3, 3>& corners);

    /// Within the triangle, the error is at most 2^-40 of its corners' largest height.
    [[nodiscard]] double height_at(Point2 point) const {
        if (!is_steady_) return nearest_height_at(point);
        return corners_[0].z +
               (gradient_.x * (point.x - corners_[0].x) + gradient_.y * (point.y - corners_[0].y));
    }

private:
    [[nodiscard]] double nearest_height_at(Point2 point) const;

    std::array<Point3, 3> corners_;
    Vector2 gradient_{};
    bool is_steady_ = false;
};

}  // namespace planum::exact
