#include "io/text/cell_types.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include <planum/core/buffer.hpp>

#include "io/text/encoding.hpp"

namespace planum::io::detail {
namespace {

/// A postal code, a telephone number or the like.
bool is_code(std::string_view cell) {
    return cell.size() > 1 && (cell[0] == '0' || cell[0] == '+') &&
           std::ranges::all_of(cell.substr(1), is_digit);
}

std::optional<std::int64_t> as_integer(std::string_view cell) {
    return is_code(cell) ? std::nullopt : parse_integer<std::int64_t>(cell);
}

std::optional<double> as_double(std::string_view cell, NumberStyle style) {
    const bool is_long_integer = cell.size() > 16 && std::ranges::all_of(cell.substr(1), is_digit);
    return is_code(cell) || is_long_integer ? std::nullopt : parse_number(cell, style);
}

std::optional<Boolean> as_boolean(std::string_view cell) {
    const std::string word = lower_case(cell);
    if (word != "true" && word != "false") return std::nullopt;
    return word == "true" ? Boolean::yes : Boolean::no;
}

template <class T, class Parse>
std::optional<Column> parse_all(const Texts& cells, const Parse& parse) {
    Buffer<T> values;
    Buffer<Index> picks;
    for (std::size_t row = 0; row < cells.size(); ++row) {
        picks.push_back(cells[row].empty() ? no_index : static_cast<Index>(values.size()));
        if (cells[row].empty()) continue;
        const std::optional<T> value = parse(cells[row]);
        if (!value) return std::nullopt;
        values.push_back(*value);
    }
    const bool has_nulls = values.size() < picks.size();
    const Column column{Array<T>(std::move(values))};
    return has_nulls ? column.select(std::move(picks)) : column;
}

}  // namespace

Column typed_column(const Texts& cells, NumberStyle style) {
    const auto as_styled_double = [&](std::string_view cell) { return as_double(cell, style); };
    if (auto integers = parse_all<std::int64_t>(cells, as_integer)) return std::move(*integers);
    if (auto doubles = parse_all<double>(cells, as_styled_double)) return std::move(*doubles);
    if (auto booleans = parse_all<Boolean>(cells, as_boolean)) return std::move(*booleans);
    return {cells};
}

}  // namespace planum::io::detail
