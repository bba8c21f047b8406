#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include <fast_float/fast_float.h>

#include "io/binary/byte_order.hpp"

// Reading a table is mostly this. The lengths of its numbers and their signs vary at random, so a parser that
// branches on each character spends its time on wrong guesses. This one takes digits eight at a time.

namespace planum::io::detail {

/// Appends the digits at `next` to `value`, passes them, and returns their number. It stops after 24.
inline int take_digit_run(const char*& next, std::uint64_t& value) {
    static constexpr std::array<std::uint64_t, 9> powers_of_ten = {
        1, 10, 100, 1'000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000};
    constexpr std::uint64_t each_byte = 0x0101'0101'0101'0101;

    const char* const start = next;
    for (int loads = 0, count = 8; loads < 3 && count == 8; ++loads) {
        // A digit becomes its value, and any other character more than 9.
        const std::uint64_t bytes = load<std::uint64_t>(next) ^ '0' * each_byte;
        const std::uint64_t above_nine = ((bytes + (0x7F - 9) * each_byte) | bytes) & 0x80 * each_byte;
        count = std::countr_zero(above_nine) / 8;

        // Shifted in two steps, as one of 64 bits is undefined. Each multiplication then joins neighbours.
        const std::uint64_t digits = bytes << (32 - 4 * count) << (32 - 4 * count);
        const std::uint64_t pairs = (digits * (1 + (10 << 8)) >> 8) & 0x00FF'00FF'00FF'00FF;
        const std::uint64_t fours = (pairs * (1 + (100 << 16)) >> 16) & 0x0000'FFFF'0000'FFFF;
        value = value * powers_of_ten[count] + (fours * (1 + (std::uint64_t{10'000} << 32)) >> 32);
        next += count;
    }
    return static_cast<int>(next - start);
}

/// Parses a number without an exponent and of at most 19 digits, or returns null. It may look at 64 bytes.
inline const char* parse_short_decimal(const char* next, double& number) {
    using Doubles = fast_float::binary_format<double>;
    const bool is_negative = *next == '-';
    next += is_negative ? 1 : 0;
    std::uint64_t significand = 0;
    const int whole_digits = take_digit_run(next, significand);
    const int decimals = *next == '.' ? take_digit_run(++next, significand) : 0;
    if (whole_digits == 0 || whole_digits + decimals > 19 || *next == 'e' || *next == 'E') return nullptr;

    // Up to 15 digits both operands are exact, so the division is the only rounding.
    if (whole_digits + decimals <= 15) {
        const auto numerator = static_cast<double>(static_cast<std::int64_t>(significand));
        static constexpr std::array signs = {1.0, -1.0};
        number = signs[is_negative ? 1 : 0] * numerator / Doubles::exact_power_of_ten(decimals);
        return next;
    }

    // The rounding of Eisel and Lemire, which gives a negative exponent where it is unsure.
    const auto nearest = fast_float::compute_float<Doubles>(-decimals, significand);
    if (nearest.power2 < 0) return nullptr;
    fast_float::to_float(is_negative, nearest, number);
    return next;
}

/// Parses the finite number in the C form that the text starts with, and returns its end, or else null.
inline const char* parse_plain_number(const char* next, const char* end, double& number) {
    if (end - next >= 64) {
        if (const char* const stop = parse_short_decimal(next, number)) return stop;
    }
    const auto [stop, error] = fast_float::from_chars(next, end, number);
    return error == std::errc() && std::isfinite(number) ? stop : nullptr;
}

}  // namespace planum::io::detail
