#pragma once

#include <algorithm>
#include <cmath>

#include "exact/number.hpp"

namespace planum::exact {

/// Added to the magnitude of every product, so that the bound also covers underflow.
inline constexpr double underflow_allowance = 0x1p-900;

/// The first stage's number: a double that knows how wrong it can be. The compiler counts the roundings.
///
/// Invariant, proved in docs/exactness.md: |value| <= magnitude, and the exact number is within
/// ((1 + u)^Roundings - 1) * magnitude of `value`. After an overflow the magnitude is infinite or NaN.
template <int Roundings>
struct Estimate {
    double value;
    double magnitude;

    /// For the value of a polynomial, where every term has been through a product.
    [[nodiscard]] double error_bound() const { return (Roundings + 1) * unit_roundoff * magnitude; }

    [[nodiscard]] bool has_certain_sign() const { return std::abs(value) > error_bound(); }
};

[[nodiscard]] inline Estimate<1> estimate(Difference difference) {
    const double value = difference.rounded();
    return {value, std::abs(value)};
}

template <int A, int B>
[[nodiscard]] Estimate<std::max(A, B) + 1> operator+(Estimate<A> a, Estimate<B> b) {
    return {a.value + b.value, a.magnitude + b.magnitude};
}

template <int A, int B>
[[nodiscard]] Estimate<std::max(A, B) + 1> operator-(Estimate<A> a, Estimate<B> b) {
    return {a.value - b.value, a.magnitude + b.magnitude};
}

template <int A, int B>
[[nodiscard]] Estimate<A + B + 1> operator*(Estimate<A> a, Estimate<B> b) {
    return {a.value * b.value, a.magnitude * b.magnitude + underflow_allowance};
}

}  // namespace planum::exact
