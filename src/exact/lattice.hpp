#pragma once

#include <planum/core/point.hpp>

namespace planum::exact {

/// The places that points are rounded to: all doubles, or the multiples of a step.
///
/// Each axis is rounded by itself, and in a way that never reverses an order.
class Lattice {
public:
    /// With a step of 0, all doubles.
    /// @throws InvalidInput if the step is negative or not finite.
    explicit Lattice(double step = 0);

    [[nodiscard]] bool is_all_doubles() const { return numerator_ == 0; }

    /// @throws LimitExceeded if the point is too many steps from the origin for doubles to tell them apart.
    [[nodiscard]] Point2 nearest(Point2 point) const;

    /// For an edge and a point that are rounded already, with the edge from left to right. True only if
    /// rounding leaves no part of the exact edge above the point (`side` is 1), or below it (`side` is -1).
    [[nodiscard]] bool is_clear_of(const Segment2& edge, Point2 point, double side) const;

private:
    [[nodiscard]] double nearest(double value) const;

    /// At least twice as far as rounding moves a value that ends up between these two.
    [[nodiscard]] double reach(double a, double b) const;

    // The step as a fraction, so that three steps of 0.1 are the double nearest to 0.3.
    double numerator_;
    double denominator_ = 1;
};

}  // namespace planum::exact
