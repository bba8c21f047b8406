#include "exact/inscribed_angle.hpp"

#include <algorithm>

namespace planum::exact {

bool unfiltered_circle_holds(Point2 a, Point2 b, Point2 c, Point2 query) {
    const Sign side = unfiltered_sign<InCircle>(a, b, c, query);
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
