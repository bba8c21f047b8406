#pragma once

#include <cmath>

#include "exact/kernel.hpp"

namespace planum::exact {

/// The exact stages of `InscribedAngle::circle_holds`.
[[nodiscard]] bool unfiltered_circle_holds(Point2 a, Point2 b, Point2 c, Point2 query);

/// The angle under which an apex sees the chord from `from` to `to`.
///
/// It is a faster first stage for code that tests many points against one chord: each angle is computed once,
/// and serves its orientation test and all its in-circle tests. docs/exactness.md derives the bounds.
class InscribedAngle {
public:
    InscribedAngle(const Point2& from, const Point2& to, const Point2& apex)
        : from_(&from), to_(&to), apex_(&apex) {
        const double ux = from.x - apex.x;
        const double uy = from.y - apex.y;
        const double vx = to.x - apex.x;
        const double vy = to.y - apex.y;
        dot_ = ux * vx + uy * vy;
        cross_ = ux * vy - uy * vx;
        magnitude_ = (std::abs(dot_) + 0x1p-480) + std::abs(cross_);
    }

    /// Whether the apex is strictly to the left of the chord.
    [[nodiscard]] bool is_left() const {
        if (std::abs(cross_) > 5 * unit_roundoff * magnitude_) [[likely]] {
            return cross_ > 0;
        }
        return unfiltered_sign<Orientation2>(*from_, *to_, *apex_) == Sign::positive;
    }

    /// Whether the circle through the chord and this apex, which must be to its left, holds another apex of
    /// the same chord. The four points must be distinct. If they are cocircular, the lexicographically
    /// largest counts as outside the circle through the other three.
    [[nodiscard]] bool circle_holds(const InscribedAngle& other) const {
        const double determinant = dot_ * other.cross_ - other.dot_ * cross_;
        if (std::abs(determinant) > 11 * unit_roundoff * (magnitude_ * other.magnitude_)) [[likely]] {
            return determinant > 0;
        }
        return unfiltered_circle_holds(*from_, *to_, *apex_, *other.apex_);
    }

private:
    const Point2* from_;
    const Point2* to_;
    const Point2* apex_;
    double dot_;
    double cross_;
    double magnitude_;
};

}  // namespace planum::exact
