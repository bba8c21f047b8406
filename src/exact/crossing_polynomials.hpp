#pragma once

#include <algorithm>

#include "exact/polynomials.hpp"

// Predicates on the crossing of the lines through segments u and v. Each begins with the variables of
// `LineCrossing`, and has the stated sign if v turns counterclockwise from u.

namespace planum::exact {

template <std::size_t N>
[[nodiscard]] Differences<6 + N> crossing_and(const Segment2& u, const Segment2& v,
                                              const Differences<N>& more) {
    Differences<6 + N> all{};
    std::ranges::copy(
        more, std::ranges::copy(LineCrossing::variables(u.from, u.to, v.from, v.to), all.begin()).out);
    return all;
}

/// Positive if the crossing's x is above the given one.
struct CrossingExcess {
    static Differences<7> variables(const Segment2& u, const Segment2& v, double x) {
        return crossing_and<1>(u, v, {{{u.from.x, x}}});
    }

    template <class T>
    static auto evaluate(const T& ux, const T& uy, const T& cx, const T& cy, const T& vx, const T& vy,
                         const T& lead) {
        const auto crossing = LineCrossing::evaluate(ux, uy, cx, cy, vx, vy);
        return lead * crossing.denominator + crossing.numerators[0];
    }
};

/// Positive if the crossing's x is above that of the crossing of s and t, which turn the same way.
struct CrossingOrder {
    static Differences<13> variables(const Segment2& u, const Segment2& v, const Segment2& s,
                                     const Segment2& t) {
        return crossing_and(u, v, crossing_and<1>(s, t, {{{u.from.x, s.from.x}}}));
    }

    template <class T>
    static auto evaluate(const T& ux, const T& uy, const T& cx, const T& cy, const T& vx, const T& vy,
                         const T& sx, const T& sy, const T& dx, const T& dy, const T& tx, const T& ty,
                         const T& lead) {
        const auto other = LineCrossing::evaluate(sx, sy, dx, dy, tx, ty);
        return CrossingExcess::evaluate(ux, uy, cx, cy, vx, vy, lead) * other.denominator -
               other.numerators[0] * (ux * vy - uy * vx);
    }
};

/// Positive if the crossing is to the left of the line through w.
struct CrossingSide {
    static Differences<10> variables(const Segment2& u, const Segment2& v, const Segment2& w) {
        return crossing_and(u, v, Orientation2::variables(w.from, w.to, u.from));
    }

    template <class T>
    static auto evaluate(const T& ux, const T& uy, const T& cx, const T& cy, const T& vx, const T& vy,
                         const T& wx, const T& wy, const T& ax, const T& ay) {
        return (wx * ay - wy * ax) * (ux * vy - uy * vx) + (wx * uy - wy * ux) * (cx * vy - cy * vx);
    }
};

}  // namespace planum::exact
