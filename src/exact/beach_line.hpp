#pragma once

#include <planum/core/point.hpp>
#include <planum/exact/sign.hpp>

// The predicates of Fortune's sweep from left to right, for validated points under a Job.

namespace planum::exact {

/// Whether a new site is strictly below the point where the arc of `lower` meets that of `upper`.
[[nodiscard]] bool is_below_breakpoint(Point2 site, Point2 lower, Point2 upper);

/// The largest x of the circle through three counterclockwise points, or any x.
class SweepTime {
public:
    SweepTime(Point2 a, Point2 b, Point2 c);
    explicit SweepTime(double x) : a_{x, 0}, b_(a_), c_(a_), low_(x), high_(x) {}

    friend Sign compare_times(const SweepTime& a, const SweepTime& b) {
        if (a.high_ < b.low_) return Sign::negative;
        return b.high_ < a.low_ ? Sign::positive : a.compare_exactly(b);
    }

private:
    [[nodiscard]] Sign compare_exactly(const SweepTime& other) const;

    Point2 a_;
    Point2 b_;
    Point2 c_;

    // The nearest double is between these.
    double low_;
    double high_;
};

}  // namespace planum::exact
