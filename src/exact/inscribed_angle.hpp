#pragma once

#include <cmath>

#include "core/pair.hpp"
#include "exact/kernel.hpp"

namespace planum::exact {

/// Whether the apex is strictly to the left of the chord, for when `InscribedAngle` is unsure.
[[nodiscard]] bool is_left(const Point2& from, const Point2& to, const Point2& apex);

/// Whether the circle through the counterclockwise a, b, c holds a fourth, distinct point. Of four cocircular
/// points, the lexicographically largest counts as outside the circle through the other three.
[[nodiscard]] bool circle_holds(const Point2& a, const Point2& b, const Point2& c, const Point2& query);

/// The angle under which an apex sees the chord from `from` to `to`.
///
/// It is a faster first stage for code that tests many points against one chord: each angle is computed once,
/// and serves its orientation test and all its in-circle tests. docs/exactness.md derives the bounds.
///
/// An angle keeps no points, which would crowd the registers. If it is unsure, it calls `exactly` instead.
class InscribedAngle {
public:
    InscribedAngle(const Point2& from, const Point2& to, const Point2& apex) {
        using detail::Pair;
        const Pair s = detail::pair_of(from) - detail::pair_of(apex);
        const Pair t = detail::pair_of(to) - detail::pair_of(apex);
        const Pair alike = s * t;
        const Pair crossed = s * detail::swapped(t);
        dot_ = alike[0] + alike[1];
        cross_ = crossed[0] - crossed[1];
        magnitude_ = (std::abs(dot_) + 0x1p-480) + std::abs(cross_);
    }

    /// Whether the apex is strictly to the left of the chord.
    template <class Exactly>
    [[nodiscard]] bool is_left(const Exactly& exactly) const {
        const double bound = 5 * unit_roundoff * magnitude_;
        if (cross_ > bound) return true;
        if (cross_ < -bound) [[likely]] {
            return false;
        }
        return exactly();
    }

    /// `circle_holds` for the chord, this apex, which must be to its left, and another apex of the same
    /// chord.
    template <class Exactly>
    [[nodiscard]] bool circle_holds(const InscribedAngle& other, const Exactly& exactly) const {
        const double determinant = dot_ * other.cross_ - other.dot_ * cross_;
        if (std::abs(determinant) > 11 * unit_roundoff * (magnitude_ * other.magnitude_)) [[likely]] {
            return determinant > 0;
        }
        return exactly();
    }

private:
    double dot_;
    double cross_;
    double magnitude_;
};

/// `circle_holds`, with a first stage.
[[nodiscard]] inline bool holds(Point2 a, Point2 b, Point2 c, Point2 query) {
    return InscribedAngle(a, b, c).circle_holds({a, b, query}, [&] { return circle_holds(a, b, c, query); });
}

}  // namespace planum::exact
