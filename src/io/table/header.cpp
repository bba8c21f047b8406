#include "io/table/header.hpp"

#include <algorithm>

#include "io/table/column_names.hpp"
#include "io/text/encoding.hpp"
#include "io/text/number.hpp"

namespace planum::io::detail {
namespace {

using Rows = std::span<const SampleRow>;

bool is_missing_value(const std::string& cell) { return is_among(lower_case(cell), "na n/a null none - ?"); }

bool is_all_words(const SampleRow& row) {
    return row.numbers == 0 && !std::ranges::all_of(row.cells, is_missing_value);
}

bool is_surely_data(const SampleRow& row) { return row.numbers >= 2 && row.words == 0; }

/// The header that pandas writes for columns without names: `,0,1`.
bool counts_columns(const SampleRow& row) {
    if (row.cells.size() < 3 || !row.cells[0].empty()) return false;
    for (std::size_t column = 1; column < row.cells.size(); ++column) {
        if (row.cells[column] != std::to_string(column - 1)) return false;
    }
    return true;
}

bool names_coordinates(const SampleRow& row, std::span<const std::string> chosen_columns) {
    const auto is_named_here = [&](const std::string& choice) {
        return !parse_integer<std::size_t>(choice) && find_column(choice, row.cells);
    };
    return std::ranges::any_of(chosen_columns, is_named_here) || !columns_named_as_axes(row.cells)[0].empty();
}

/// Whether a row has numbers where the last one has. A title with a date or two in it has not.
bool resembles_data(const SampleRow& row, Rows rows) {
    const auto has_number = [](const std::string& cell) { return looks_like_number(cell); };
    return row.numbers >= 2 && std::ranges::equal(row.cells, rows.back().cells, {}, has_number, has_number);
}

/// Whether a row of words is a title, having no name for each column of the row below.
bool is_title(const SampleRow& row, const SampleRow& below, char delimiter) {
    return row.cells.size() != below.cells.size() ? delimiter == ' ' || row.width() == 1
                                                  : row.width() == 1 && below.width() > 1;
}

/// Whether a row of words and numbers is a title, such as `Survey of 2024`, rather than a broken row.
bool is_title_with_numbers(const SampleRow& row, char delimiter) {
    return delimiter == ' ' && row.numbers == 1 && row.words >= 2 && !looks_like_number(row.cells.front());
}

}  // namespace

Sections find_header(const Sample& sample, std::span<const std::string> chosen_columns) {
    const Rows rows = sample.rows;
    const auto below = [&](Rows::iterator row) { return Sections{&*row, {row + 1, rows.end()}, row->next}; };
    if (!rows.empty() && counts_columns(rows.front())) return below(rows.begin());

    // A title may mention the coordinates too, so the lowest row that names them is the header. A second row
    // of the same names is no header, but the sign of files that were joined.
    const auto data = std::ranges::find_if(rows, [&](const SampleRow& row) {
        return is_surely_data(row) || (resembles_data(row, rows) && !names_coordinates(row, chosen_columns));
    });
    auto header = rows.end();
    for (auto row = rows.begin(); row != data; ++row) {
        if (!names_coordinates(*row, chosen_columns)) continue;
        const bool is_prose = row + 1 != rows.end() && is_title(*row, row[1], sample.delimiter);
        if (header == rows.end() || (!is_prose && row->numbers == 0 && row->cells != header->cells))
            header = row;
    }
    if (header != rows.end()) return below(header);

    // With no known name, it is the last row of words above the first that may be data.
    const auto body = std::ranges::find_if_not(rows, [&](const SampleRow& row) {
        return is_all_words(row) || is_title_with_numbers(row, sample.delimiter);
    });
    if (body == rows.begin()) return {nullptr, rows, sample.start};
    if (body == rows.end()) return below(rows.begin());
    if (is_all_words(body[-1]) && !is_title(body[-1], *body, sample.delimiter)) return below(body - 1);
    return {nullptr, {body, rows.end()}, body->start};
}

}  // namespace planum::io::detail
