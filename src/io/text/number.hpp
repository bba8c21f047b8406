#pragma once

#include <charconv>
#include <memory>
#include <optional>
#include <string_view>

namespace planum::io::detail {

/// How a file spells its numbers.
struct NumberStyle {
    /// A point or a comma.
    char decimal = '.';

    /// Whether the other of the two is known to group thousands, so that 1,234 and 1.234 are not in doubt.
    bool grouped = false;
};

[[nodiscard]] constexpr bool is_digit(char character) { return character >= '0' && character <= '9'; }

/// Removes the prefix if the text has it, and says whether it had.
constexpr bool take_prefix(std::string_view& text, std::string_view prefix) {
    if (!text.starts_with(prefix)) return false;
    text.remove_prefix(prefix.size());
    return true;
}

/// The nearest double, or nothing if the whole text is no number. It may be a NaN or an infinity.
///
/// Besides the C form it takes a plus sign, a typeset minus, Fortran's D exponent and grouped thousands.
[[nodiscard]] std::optional<double> parse_number(std::string_view text, NumberStyle style = {});

/// The value of a text that is digits, with a minus sign if the type has one, and in range.
template <class Integer>
[[nodiscard]] std::optional<Integer> parse_integer(std::string_view text) {
    Integer value = 0;
    const char* const last = std::to_address(text.end());
    const auto [end, error] = std::from_chars(std::to_address(text.begin()), last, value);
    if (error != std::errc() || end != last) return std::nullopt;
    return value;
}

}  // namespace planum::io::detail
