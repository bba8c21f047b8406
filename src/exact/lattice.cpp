#include "exact/lattice.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <planum/core/error.hpp>

#include "exact/filter.hpp"

namespace planum::exact {

Lattice::Lattice(double step) : numerator_(step) {
    if (!std::isfinite(step) || step < 0)
        throw InvalidInput("the grid must be a finite step, and not negative");
    if (step == std::floor(step)) return;
    const auto is_meant = [&](double denominator) {
        const double numerator = std::round(step * denominator);
        if (!(numerator <= 1e6 && numerator / denominator == step)) return false;
        numerator_ = numerator;
        denominator_ = denominator;
        return true;
    };
    double power_of_ten = 10;
    if (is_meant(std::round(1 / step))) return;
    while (power_of_ten <= 1e22 && !is_meant(power_of_ten)) power_of_ten *= 10;
}

Point2 Lattice::nearest(Point2 point) const {
    return is_all_doubles() ? point : Point2{nearest(point.x), nearest(point.y)};
}

double Lattice::nearest(double value) const {
    const double steps = value * denominator_ / numerator_;
    const double below = std::floor(steps);
    const double multiple = (steps - below >= 0.5 ? below + 1 : below) * numerator_ / denominator_;
    if (!(std::abs(steps) <= 0x1p46 && std::isfinite(multiple))) {
        throw LimitExceeded("a corner is too far from the origin for this grid; the limit is 2^46 steps");
    }
    return multiple + 0.0;
}

double Lattice::reach(double a, double b) const {
    using Limits = std::numeric_limits<double>;
    if (!is_all_doubles()) return std::min(2 * (numerator_ / denominator_), Limits::max());
    return std::max({std::abs(a), std::abs(b), Limits::min()}) * (4 * unit_roundoff);
}

bool Lattice::is_clear_of(const Segment2& edge, Point2 point, double side) const {
    const auto upright = [side](Point2 p) { return Point2{p.x, side * p.y}; };
    const Point2 from = upright(edge.from);
    const Point2 to = upright(edge.to);
    if (upright(point).y >= std::max(from.y, to.y)) return true;
    const Vector2 toward_edge = {std::copysign(reach(from.x, to.x), to.y - from.y), -reach(from.y, to.y)};
    return sign_of<ShiftedOrientation>(from, to, upright(point), toward_edge) == Sign::positive;
}

}  // namespace planum::exact
