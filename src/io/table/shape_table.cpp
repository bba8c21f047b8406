#include "io/table/shape_table.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include <planum/core/error.hpp>

#include "io/table/column_names.hpp"
#include "io/table/row_scanner.hpp"
#include "io/table/sample.hpp"
#include "io/text/cell_types.hpp"
#include "io/text/encoding.hpp"
#include "io/well_known/parse.hpp"

namespace planum::io::detail {
namespace {

struct ShapeLayout {
    char delimiter;
    std::vector<std::string> names;
    std::size_t shape_column;
    LineStart body_start;
};

void add_shape(std::string_view cell, ShapeBuilder& shapes) {
    TokenReader tokens(cell);
    if (tokens.find_word()) parse_wkt_or_hex(tokens, shapes);
    if (tokens.find_word()) tokens.refuse_word(tokens.word(), "the end of the cell");
    shapes.end_feature();
}

/// Parsing it whole tells the right delimiter from one that cuts it short or runs it into the next cell.
bool is_shape(const std::string& cell) {
    if (!starts_with_geometry(cell)) return false;
    try {
        ShapeBuilder shapes({.columns = {"x", "y"}});
        add_shape(cell, shapes);
        return true;
    } catch (const InvalidInput&) {
        return false;
    }
}

/// The first shape gives the column. The header is the first row with a word there, which a null has not.
std::optional<ShapeLayout> shape_layout(const Sample& sample) {
    for (const SampleRow& row : sample.rows) {
        const auto shape = std::ranges::find_if(row.cells, is_shape);
        if (shape == row.cells.end()) continue;
        const std::size_t column = shape - row.cells.begin();
        const auto header = std::ranges::find_if(sample.rows, [&](const SampleRow& above) {
            return above.width() >= row.width() && !above.cells[column].empty();
        });
        if (starts_with_geometry(header->cells[column])) {
            return ShapeLayout{sample.delimiter, std::vector<std::string>(row.cells.size()), column,
                               sample.start};
        }
        return ShapeLayout{sample.delimiter, header->cells, column, header->next};
    }
    return std::nullopt;
}

/// Whether the header or the options pick other columns as the coordinates. A column named WKT, as in the
/// tables that GDAL and Planum write, counts for more than attributes such as `lon` and `lat`.
bool has_coordinates(const ShapeLayout& layout, const ReadOptions& options) {
    const auto is_name = [&](const std::string& choice) {
        return !parse_integer<std::size_t>(choice) && find_column(choice, layout.names);
    };
    if (std::ranges::any_of(options.columns, is_name)) return true;
    return layout.names[layout.shape_column] != "WKT" && !columns_named_as_axes(layout.names)[0].empty();
}

void read_row(RowScanner& scanner, const ShapeLayout& layout, ShapeBuilder& shapes,
              std::span<Jagged<char>> attributes) {
    for (std::size_t column = 0; column < layout.names.size() || scanner.has_cell(); ++column) {
        if (!scanner.has_cell() && column <= layout.shape_column) throw BadRow("the row has too few cells");
        const std::string_view cell = scanner.has_cell() ? scanner.take_cell() : "";
        if (column >= layout.names.size() && !cell.empty()) throw BadRow("the row has too many cells");
        if (column == layout.shape_column) {
            add_shape(cell, shapes);
        } else if (column < attributes.size()) {
            attributes[column].push_back(to_utf8(cell));
        }
    }
}

Layer read_rows(Source& source, const ShapeLayout& layout, const ReadOptions& options) {
    const std::string_view body = source.peek_all().substr(layout.body_start.offset);
    RowScanner scanner(body, layout.delimiter);
    ProgressMeter progress(source.job());
    ShapeBuilder shapes(options);
    std::vector<Jagged<char>> attributes(options.attributes ? layout.names.size() : 0);
    while (!scanner.rest().empty()) {
        const std::size_t line = layout.body_start.line + scanner.lines_passed();
        const auto item = static_cast<Index>(shapes.size());
        try {
            if (scanner.begin_row()) read_row(scanner, layout, shapes, attributes);
        } catch (const std::runtime_error& error) {
            source.refuse_line(line, error.what(), item);
        }
        progress.reach(body.size() - scanner.rest().size());
    }

    Layer layer{std::move(shapes).finish()};
    const NumberStyle numbers{.decimal = options.decimal.value_or('.')};
    for (std::size_t column = 0; column < attributes.size(); ++column) {
        if (column == layout.shape_column) continue;
        layer.add(attribute_name(to_utf8(layout.names[column]), column),
                  typed_column(Texts::from(std::move(attributes[column])), numbers));
    }
    return layer;
}

}  // namespace

std::optional<Layer> read_shape_table(Source& source, const ReadOptions& options) {
    for (const char delimiter : {'\t', ';', '|', ','}) {
        const auto layout = shape_layout(take_sample(source, options.delimiter.value_or(delimiter)));
        if (!layout) continue;
        if (has_coordinates(*layout, options)) break;
        return read_rows(source, *layout, options);
    }
    return std::nullopt;
}

}  // namespace planum::io::detail
