#include "core/random.hpp"

#include <cmath>
#include <numbers>

namespace planum::detail {
namespace {

/// The natural logarithm by its atanh series. The last bit of `std::log` differs between machines.
double portable_log(double value) {
    int exponent = 0;
    const double mantissa = std::frexp(value, &exponent) * std::numbers::sqrt2;
    const double z = (mantissa - 1) / (mantissa + 1);
    double series = 0;
    for (int odd = 21; odd > 0; odd -= 2) series = series * (z * z) + 1.0 / odd;
    return 2 * z * series + (exponent - 0.5) * std::numbers::ln2;
}

}  // namespace

// Marsaglia's polar method.
double Random::gaussian() {
    while (true) {
        const double u = 2 * uniform() - 1;
        const double v = 2 * uniform() - 1;
        const double square = u * u + v * v;
        if (0 < square && square < 1) return u * std::sqrt(std::abs(2 * portable_log(square) / square));
    }
}

}  // namespace planum::detail
