#include <algorithm>
#include <array>
#include <string>

#include <planum/core/error.hpp>

#include "io/codecs.hpp"
#include "io/json/json_text.hpp"
#include "io/model/feature_type.hpp"
#include "io/text/number.hpp"
#include "io/well_known/wkt_text.hpp"

namespace planum::io::detail {
namespace {

bool starts_like_formula(std::string_view cell) {
    const std::string_view visible = cell.substr(std::min(cell.find_first_not_of(" \t\r\n"), cell.size()));
    const bool is_signed_number = visible.size() > 1 && is_digit(visible[1]) && parse_number(visible);
    return visible.find_first_of("=+-@") == 0 && !is_signed_number;
}

/// Quotes what needs it, and puts an apostrophe before what a spreadsheet would run as a formula.
void write_text_cell(Text& text, std::string_view cell) {
    const bool needs_quotes =
        cell.find_first_of("#:") == 0 || cell.find_first_of("\",;\t\r\n") != std::string_view::npos;
    if (needs_quotes) text << '"';
    if (starts_like_formula(cell)) text << '\'';
    for (const char character : cell) {
        if (character == '"') text << '"';
        text << character;
    }
    if (needs_quotes) text << '"';
}

bool holds_only_numbers(const Column& column) {
    return column.lists.empty() && (std::holds_alternative<Array<double>>(column.cells) ||
                                    std::holds_alternative<Array<std::int64_t>>(column.cells) ||
                                    std::holds_alternative<Array<Index>>(column.cells));
}

/// How the geometry appears in the rows.
enum class Shapes : std::uint8_t { absent, coordinates, wkt };

Shapes shapes_of(const Layer& layer) {
    const Geometry& geometry = layer.geometry;
    if (geometry.kinds.empty() && !layer.attributes.empty()) return Shapes::absent;
    return has_only_points(geometry) && geometry.features.all_have_length(1) ? Shapes::coordinates
                                                                             : Shapes::wkt;
}

void write_header(Text& text, const Layer& layer, Shapes shapes) {
    // A layer keeps its names apart, should an attribute be called x.
    Layer columns;
    if (shapes == Shapes::wkt) columns.add("WKT", {});
    const std::size_t dimension = shapes == Shapes::coordinates ? layer.geometry.dimension : 0;
    for (std::size_t axis = 0; axis < dimension; ++axis) {
        const std::string name =
            dimension <= 3 ? std::string(1, "xyz"[axis]) : 'x' + std::to_string(axis + 1);
        columns.attributes.push_back({name, {}});
    }
    for (const Attribute& attribute : layer.attributes) columns.add(attribute.name, {});
    write_joined(text, columns.attributes,
                 [&](const Attribute& column) { write_text_cell(text, column.name); });
    text << '\n';
}

void write_rows(Text& text, const Layer& layer, Shapes shapes, Runs::Run features) {
    const Geometry& geometry = layer.geometry;
    Text cell;
    for (const std::size_t feature : features) {
        if (shapes == Shapes::coordinates) {
            write_joined(text, geometry.vertex(geometry.vertices(feature).front()),
                         [&](double coordinate) { text << coordinate; });
        } else if (shapes == Shapes::wkt) {
            text << '"';
            write_wkt_feature(text, geometry, feature);
            text << '"';
        }
        for (const Attribute& attribute : layer.attributes) {
            if (shapes != Shapes::absent || &attribute != layer.attributes.data()) text << ',';
            if (holds_only_numbers(attribute.column)) {
                write_plain_entry(text, attribute.column, feature);
            } else {
                cell.clear();
                write_plain_entry(cell, attribute.column, feature);
                write_text_cell(text, cell.view());
            }
        }
        text << '\n';
    }
}

}  // namespace

void write_csv(const Document& document, Sink& sink) {
    if (document.layers.empty()) throw InvalidInput("CSV needs a layer, and the result has none");
    const Layer& layer = document.layers.front();
    const Shapes shapes = shapes_of(layer);
    write_header(sink.text(), layer, shapes);
    sink.write_blocks(layer.size(),
                      [&](Text& text, Runs::Run rows) { write_rows(text, layer, shapes, rows); });
}

}  // namespace planum::io::detail
