#include "arguments.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include <planum/core/error.hpp>

namespace planum::cli {
namespace {

template <class Number>
std::optional<Number> parse(const std::string& text) {
    Number number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
    return number;
}

}  // namespace

std::span<const std::string> Arguments::all(std::string_view name) const {
    const auto found = values_.find(name);
    if (found == values_.end()) return {};
    return found->second;
}

std::string Arguments::text(std::string_view name) const { return has(name) ? all(name).back() : ""; }

std::vector<std::string> Arguments::list(std::string_view name) const {
    if (!has(name)) return {};
    std::vector<std::string> items(1);
    for (const char character : text(name)) {
        if (character == ',') {
            items.emplace_back();
        } else if (character != ' ' || !items.back().empty()) {
            items.back() += character;
        }
    }
    return items;
}

std::uint64_t Arguments::whole_number(std::string_view name, std::uint64_t most) const {
    std::optional<std::uint64_t> value = parse<std::uint64_t>(text(name));

    // Such as 1e6. From 2^53 on, the double may not be the number that was meant.
    const double number = parse<double>(text(name)).value_or(-1);
    if (!value && number >= 0 && number < 0x1p53 && number == std::floor(number)) {
        value = static_cast<std::uint64_t>(number);
    }
    if (!value || *value > most) refuse(name, "a whole number from 0 to " + std::to_string(most));
    return *value;
}

double Arguments::number(std::string_view name, std::optional<int> least) const {
    const std::optional<double> value = parse<double>(text(name));
    if (!value || !std::isfinite(*value)) refuse(name, "a finite number");
    if (least && *value < *least) refuse(name, "at least " + std::to_string(*least));
    return *value;
}

std::vector<double> Arguments::numbers(std::string_view name) const {
    std::vector<double> numbers;
    for (const std::string& item : list(name)) {
        const std::optional<double> number = parse<double>(item);
        if (!number || !std::isfinite(*number)) refuse(name, "finite numbers with commas between them");
        numbers.push_back(*number);
    }
    return numbers;
}

std::optional<Box2> Arguments::box(std::string_view name) const {
    if (!has(name)) return std::nullopt;
    const std::vector<double> sides = numbers(name);
    if (sides.size() != 4) refuse(name, "XMIN,YMIN,XMAX,YMAX");
    const Box2 box = {{sides[0], sides[1]}, {sides[2], sides[3]}};
    if (box.empty()) refuse(name, "XMIN,YMIN,XMAX,YMAX with no minimum above its maximum");
    return box;
}

std::optional<char> Arguments::character(std::string_view name, Choices<char> names) const {
    if (!has(name)) return std::nullopt;
    return text(name).size() == 1 ? text(name).front() : choice(name, names);
}

std::size_t Arguments::one_of(std::string_view name, std::span<const std::string> words) const {
    const auto found = std::ranges::find(words, text(name));
    if (found == words.end()) refuse(name, "one of " + join(words));
    return found - words.begin();
}

void Arguments::exclude(std::string_view name, std::initializer_list<std::string_view> others) const {
    for (const std::string_view other : others) {
        if (has(name) && has(other))
            throw InvalidInput(std::string(name) + " does not go with " + std::string(other));
    }
}

void Arguments::refuse(std::string_view name, const std::string& expected) const {
    throw InvalidInput(std::string(name) + " must be " + expected + "; it is '" + text(name) + "'");
}

std::string join(std::span<const std::string> words) {
    std::string joined;
    for (const std::string& word : words) joined.append(joined.empty() ? "" : ", ").append(word);
    return joined;
}

}  // namespace planum::cli
