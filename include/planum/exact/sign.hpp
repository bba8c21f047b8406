#pragma once

#include <cstdint>

namespace planum {

/// The answer of a predicate. A comparison gives the sign of its first quantity minus its second.
enum class Sign : std::int8_t { negative = -1, zero = 0, positive = 1 };

[[nodiscard]] constexpr Sign operator-(Sign sign) { return static_cast<Sign>(-static_cast<int>(sign)); }

[[nodiscard]] constexpr Sign operator*(Sign a, Sign b) {
    return static_cast<Sign>(static_cast<int>(a) * static_cast<int>(b));
}

}  // namespace planum
