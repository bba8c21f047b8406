#include "io/text/number.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <string>

#include <fast_float/fast_float.h>

namespace planum::io::detail {
namespace {

std::string_view take_digits(std::string_view& text) {
    const std::string_view digits = text.substr(0, std::ranges::find_if_not(text, is_digit) - text.begin());
    text.remove_prefix(digits.size());
    return digits;
}

/// Whether a number that is out of range is so because it is too small.
bool underflows(std::string_view text) {
    const std::string_view mantissa = text.substr(0, text.find_first_of("eE"));
    const auto point = static_cast<std::int64_t>(std::min(mantissa.find('.'), mantissa.size()));
    const auto first_digit = static_cast<std::int64_t>(mantissa.find_first_of("123456789"));
    if (mantissa.size() == text.size()) return point < first_digit;

    std::string_view exponent = text.substr(mantissa.size() + 1);
    take_prefix(exponent, "+");
    const auto shift = parse_integer<std::int32_t>(exponent);
    return shift ? point + *shift < first_digit : exponent.starts_with('-');
}

std::optional<double> parse_c_form(std::string_view text) {
    double value = 0;
    const char* const last = std::to_address(text.end());
    const auto [end, error] = fast_float::from_chars(std::to_address(text.begin()), last, value);
    if (error == std::errc::invalid_argument || end != last) return std::nullopt;
    if (error == std::errc()) return value;
    const double magnitude = underflows(text) ? 0 : std::numeric_limits<double>::infinity();
    return text.starts_with('-') ? -magnitude : magnitude;
}

/// Takes a mark that groups thousands and is never a decimal mark: an apostrophe or a kind of space.
bool take_sure_group_mark(std::string_view& text, char decimal) {
    return take_prefix(text, "'") || take_prefix(text, "\u2019") || take_prefix(text, "\u00A0") ||
           take_prefix(text, "\u202F") || take_prefix(text, "\xA0") ||
           (decimal == ',' && take_prefix(text, " "));
}

/// Moves the digits before the decimal mark to `plain`. Fails if they are grouped wrongly or doubtfully.
bool take_whole_part(std::string_view& text, NumberStyle style, std::string& plain) {
    const std::string_view leading = take_digits(text);
    plain += leading;
    if (leading.empty() || leading.size() > 3 || leading.starts_with('0')) return true;

    int doubtful_marks = 0;
    while (true) {
        if (take_prefix(text, style.decimal == '.' ? "," : ".")) {
            ++doubtful_marks;
        } else if (!take_sure_group_mark(text, style.decimal)) {
            return doubtful_marks != 1 || style.grouped || text.starts_with(style.decimal);
        }
        const std::string_view group = take_digits(text);
        if (group.size() != 3) return false;
        plain += group;
    }
}

}  // namespace

std::optional<double> parse_number(std::string_view text, NumberStyle style) {
    if (style.decimal == '.') {
        if (const auto value = parse_c_form(text)) return value;
    }

    std::string plain;
    if (take_prefix(text, "-") || take_prefix(text, "\u2212")) {
        plain += '-';
    } else {
        take_prefix(text, "+");
    }
    if (text.starts_with('-') || !take_whole_part(text, style, plain)) return std::nullopt;
    if (take_prefix(text, {&style.decimal, 1})) {
        // A comma at the end is a delimiter.
        if (text.empty() && style.decimal == ',') return std::nullopt;
        plain += '.';
        plain += take_digits(text);
    }
    if (text.starts_with('.')) return std::nullopt;
    if (text.size() > 1 && !is_digit(text[1]) && (take_prefix(text, "D") || take_prefix(text, "d")))
        plain += 'e';
    plain += text;
    return parse_c_form(plain);
}

}  // namespace planum::io::detail
