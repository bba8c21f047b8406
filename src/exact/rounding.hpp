#pragma once

#include <array>
#include <cmath>
#include <optional>

#include "exact/filter.hpp"
#include "exact/stages.hpp"

// The nearest double to `origin + numerator / denominator`, in the same three stages as a sign. The error
// bounds are derived in docs/exactness.md.

namespace planum::exact {

/// The double nearest to every number within `radius` of `base + offset`, if they all have the same one.
/// The radius must exceed the real error by 2u * (|offset| + radius), for the rounding of the interval's
/// ends.
[[nodiscard]] inline std::optional<double> round_if_certain(double base, double offset, double radius) {
    const double low = base + (offset - radius);
    const double high = base + (offset + radius);
    if (low == high && std::isfinite(low)) return low + 0.0;
    return std::nullopt;
}

template <int A, int B>
[[nodiscard]] std::optional<double> try_to_round(double origin, Estimate<A> numerator,
                                                 Estimate<B> denominator) {
    const double denominator_error = denominator.error_bound();
    const double least_denominator = std::abs(denominator.value) - denominator_error;
    if (!(least_denominator > denominator_error)) return std::nullopt;

    const double quotient = numerator.value / denominator.value;
    const double inherited =
        (numerator.error_bound() + std::abs(quotient) * denominator_error) / least_denominator;
    const double radius = (1 + 0x1p-10) * inherited + 4 * unit_roundoff * std::abs(quotient) + 0x1p-1000;
    return round_if_certain(origin, quotient, radius);
}

/// The quotient is in units of 2^exponent.
template <int A, int B>
[[nodiscard]] std::optional<double> try_to_round(double origin, const FixedInt<A>& numerator,
                                                 const FixedInt<B>& denominator, int exponent) {
    // Within this range of exponents nothing below overflows or underflows.
    if (denominator.sign() == Sign::zero || std::abs(exponent) > 500) return std::nullopt;
    const DoubleDouble top = approximate(numerator);
    const DoubleDouble bottom = approximate(denominator);
    const double high = top.high / bottom.high;
    const double low = (std::fma(-high, bottom.high, top.high) + (top.low - high * bottom.low)) / bottom.high;

    const double unit = std::ldexp(1.0, exponent);
    const DoubleDouble sum = two_sum(origin, high * unit);
    const double offset = sum.low + low * unit;
    return round_if_certain(sum.high, offset,
                            0x1p-90 * std::abs(high * unit) + 4 * unit_roundoff * std::abs(offset));
}

/// Rounds each coordinate of an `Offset` with `try_to_round`. None unless all succeed.
template <std::size_t D, class AnyOffset, class... Exponent>
[[nodiscard]] std::optional<std::array<double, D>> try_to_round(std::array<double, D> point,
                                                                const AnyOffset& offset,
                                                                Exponent... exponent) {
    for (std::size_t axis = 0; axis < D; ++axis) {
        const auto rounded =
            try_to_round(point[axis], offset.numerators[axis], offset.denominator, exponent...);
        if (!rounded) return std::nullopt;
        point[axis] = *rounded;
    }
    return point;
}

template <class Construction, std::size_t D, std::size_t N>
[[nodiscard]] auto round_by_estimate(const std::array<double, D>& origin, const Differences<N>& variables) {
    return try_to_round(origin, estimate<Construction>(variables));
}

template <class Construction, std::size_t D, std::size_t N>
[[nodiscard]] auto round_by_fixed_ints(const std::array<double, D>& origin, const Differences<N>& variables) {
    return with_fixed_ints<Construction, std::array<double, D>>(
        variables, [&](const auto& offset, int exponent) { return try_to_round(origin, offset, exponent); });
}

/// None only if there is no such point.
template <class Construction, std::size_t D, std::size_t N>
[[nodiscard]] std::optional<std::array<double, D>> round_by_dyadics(std::array<double, D> point,
                                                                    const Differences<N>& variables) {
    const auto [numerators, denominator] = evaluate_in_dyadics<Construction>(variables);
    if (denominator.sign() == Sign::zero) return std::nullopt;
    for (std::size_t axis = 0; axis < D; ++axis) {
        point[axis] = rounded_quotient(Dyadic(point[axis]) * denominator + numerators[axis], denominator);
    }
    return point;
}

/// The coordinates of a constructed point as the nearest doubles, or none if there is no such point.
template <class Construction, class... Arguments>
[[nodiscard]] auto construct(const Arguments&... arguments) {
    const auto origin = Construction::origin(arguments...);
    const auto variables = Construction::variables(arguments...);
    if (const auto point = round_by_estimate<Construction>(origin, variables)) return point;
    if (const auto point = round_by_fixed_ints<Construction>(origin, variables)) return point;
    return round_by_dyadics<Construction>(origin, variables);
}

}  // namespace planum::exact
