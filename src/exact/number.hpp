#pragma once

#include <array>
#include <cmath>
#include <cstddef>

#include <planum/exact/sign.hpp>

// What the three stages' number types have in common.

namespace planum::exact {

/// The largest relative error of one rounding, u in docs/exactness.md.
inline constexpr double unit_roundoff = 0x1p-53;

/// `minuend - subtrahend`, not yet rounded. These are the variables of every polynomial.
struct Difference {
    double minuend;
    double subtrahend;

    [[nodiscard]] double rounded() const { return minuend - subtrahend; }
};

template <std::size_t N>
using Differences = std::array<Difference, N>;

template <class T>
[[nodiscard]] constexpr Sign compare(const T& a, const T& b) {
    return static_cast<Sign>(static_cast<int>(b < a) - static_cast<int>(a < b));
}

/// The unrounded sum of a double and a much smaller one.
struct DoubleDouble {
    double high;
    double low;
};

/// The exact sum, unless it overflows (Knuth).
[[nodiscard]] inline DoubleDouble two_sum(double a, double b) {
    const double sum = a + b;
    const double b_part = sum - a;
    return {sum, (a - (sum - b_part)) + (b - b_part)};
}

/// The exact product, unless it overflows or is below 2^-969.
[[nodiscard]] inline DoubleDouble two_product(double a, double b) {
    const double product = a * b;
    return {product, std::fma(a, b, -product)};
}

}  // namespace planum::exact
