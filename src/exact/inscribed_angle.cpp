#include "exact/inscribed_angle.hpp"

#include <algorithm>

namespace planum::exact {

namespace {

/// Whether a and c, and b and d, are the diagonals of a rectangle with sides parallel to the axes.
bool is_upright_rectangle(const Point2& a, const Point2& b, const Point2& c, const Point2& d) {
    return (b == Point2{a.x, c.y} && d == Point2{c.x, a.y}) ||
           (d == Point2{a.x, c.y} && b == Point2{c.x, a.y});
}

}  // namespace

// Most ties in real data are rows, columns and rectangles, which comparisons settle.

bool is_left(const Point2& from, const Point2& to, const Point2& apex) {
    if ((from.x == to.x && to.x == apex.x) || (from.y == to.y && to.y == apex.y)) return false;
    return unfiltered_sign<Orientation2>(from, to, apex) == Sign::positive;
}

bool circle_holds(const Point2& a, const Point2& b, const Point2& c, const Point2& query) {
    const bool is_rectangle = is_upright_rectangle(a, b, c, query) || is_upright_rectangle(b, c, a, query) ||
                              is_upright_rectangle(c, a, b, query);
    const Sign side = is_rectangle ? Sign::zero : unfiltered_sign<InCircle>(a, b, c, query);
    if (side != Sign::zero) return side == Sign::positive;

    // Lift the largest point a little above the paraboloid. If it is a corner, the circle tilts about the
    // other two, and takes in the points on the corner's side of them.
    const Point2 largest = std::max({a, b, c, query});
    if (largest == query) return false;
    if (largest == a) return exact::orientation(query, b, c) == Sign::positive;
    if (largest == b) return exact::orientation(a, query, c) == Sign::positive;
    return exact::orientation(a, b, query) == Sign::positive;
}

}  // namespace planum::exact
