#include "exact/circles.hpp"

#include "exact/stages.hpp"

namespace planum::exact {
namespace {

/// Positive if a is to the right of b.
struct ExtremeExcess {
    static Differences<2> variables(Extreme a, Extreme b) {
        return {{{a.center, b.center}, {a.offset, b.offset}}};
    }

    template <class T>
    static auto evaluate(const T& centers, const T& offsets) {
        return centers + offsets;
    }
};

/// Positive if the leftmost point of a is outside b.
struct LeftmostPower {
    static Differences<4> variables(const Circle& a, const Circle& b) {
        return {{{a.center.x, b.center.x}, {a.center.y, b.center.y}, {a.radius, 0}, {b.radius, 0}}};
    }

    template <class T>
    static auto evaluate(const T& x, const T& y, const T& a_radius, const T& b_radius) {
        return (x - a_radius) * (x - a_radius) + y * y - b_radius * b_radius;
    }
};

/// Positive if a and b are farther apart than the magnitude of a difference.
struct DistanceOver {
    static Differences<3> variables(Point2 a, Point2 b, Difference length) {
        return {{{a.x, b.x}, {a.y, b.y}, length}};
    }

    template <class T>
    static auto evaluate(const T& x, const T& y, const T& length) {
        return x * x + y * y - length * length;
    }
};

}  // namespace

Sign compare_extremes(Extreme a, Extreme b) {
    // Rounding never reverses an order, and the filter's bound is for products.
    const Sign rounded = compare(a.center + a.offset, b.center + b.offset);
    return rounded != Sign::zero ? rounded : unfiltered_sign<ExtremeExcess>(a, b);
}

bool starts_in(const Circle& circle, const Circle& disc) {
    return sign_of<LeftmostPower>(circle, disc) != Sign::positive;
}

bool discs_meet(const Circle& a, const Circle& b) {
    return sign_of<DistanceOver>(a.center, b.center, Difference{a.radius, -b.radius}) != Sign::positive;
}

bool circles_meet(const Circle& a, const Circle& b) {
    return discs_meet(a, b) &&
           sign_of<DistanceOver>(a.center, b.center, Difference{a.radius, b.radius}) != Sign::negative;
}

}  // namespace planum::exact
