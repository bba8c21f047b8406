#include "io/json/json_text.hpp"

#include <cmath>
#include <variant>

namespace planum::io::detail {
namespace {

void write_position(Text& text, std::span<const double> coordinates) {
    text << '[';
    write_joined(text, coordinates, [&](double coordinate) { write_number(text, coordinate); });
    text << ']';
}

void write_path(Text& text, const Geometry& geometry, Runs::Run vertices, bool closed) {
    text << '[';
    write_joined(text, vertices, [&](std::size_t vertex) { write_position(text, geometry.vertex(vertex)); });
    if (closed && !vertices.empty()) write_position(text << ',', geometry.vertex(vertices.front()));
    text << ']';
}

void write_cell(Text& text, const Array<double>& cells, std::size_t cell) { write_number(text, cells[cell]); }

void write_cell(Text& text, const Array<std::int64_t>& cells, std::size_t cell) { text << cells[cell]; }

void write_cell(Text& text, const Array<Index>& cells, std::size_t cell) {
    if (cells[cell] == no_index) {
        text << "null";
    } else {
        text << cells[cell];
    }
}

void write_cell(Text& text, const Array<Boolean>& cells, std::size_t cell) {
    text << (cells[cell] == Boolean::yes ? "true" : "false");
}

void write_cell(Text& text, const Texts& cells, std::size_t cell) {
    if (cells.are_json) {
        text << cells[cell];
    } else {
        write_string(text, cells[cell]);
    }
}

void write_cell(Text& text, const Geometry& cells, std::size_t cell) {
    write_parts(text, cells, cells.features[cell]);
}

void write_cell(Text& text, const Records& cells, std::size_t cell) {
    write_record(text, cells.fields(), cell);
}

template <class Cells>
void write_list(Text& text, const Cells& cells, std::span<const Runs> lists, std::size_t list) {
    text << '[';
    if (lists.size() == 1) {
        write_joined(text, lists[0][list], [&](std::size_t cell) { write_cell(text, cells, cell); });
    } else {
        write_joined(text, lists[0][list],
                     [&](std::size_t i) { write_list(text, cells, lists.subspan(1), i); });
    }
    text << ']';
}

bool is_null(const Column& column, std::size_t stored) {
    if (stored == no_index) return true;
    if (!column.lists.empty()) return false;
    if (const auto* const numbers = std::get_if<Array<double>>(&column.cells)) {
        return !std::isfinite((*numbers)[stored]);
    }
    const auto* const indices = std::get_if<Array<Index>>(&column.cells);
    return indices != nullptr && (*indices)[stored] == no_index;
}

}  // namespace

void write_number(Text& text, double number) {
    if (std::isfinite(number)) {
        text << number;
    } else {
        text << "null";
    }
}

void write_string(Text& text, std::string_view string) {
    constexpr std::string_view hex_digits = "0123456789abcdef";
    text << '"';
    for (const char character : string) {
        const auto byte = static_cast<unsigned char>(character);
        if (character == '"' || character == '\\') {
            text << '\\' << character;
        } else if (character == '\n') {
            text << "\\n";
        } else if (byte < ' ') {
            text << "\\u00" << hex_digits[byte / 16] << hex_digits[byte % 16];
        } else {
            text << character;
        }
    }
    text << '"';
}

void write_part(Text& text, const Geometry& geometry, std::size_t part) {
    const Runs::Run paths = geometry.parts[part];
    switch (geometry.kind(part)) {
        case PartKind::point:
            write_position(text, geometry.vertex(geometry.paths.start(paths.front())));
            break;
        case PartKind::line: write_path(text, geometry, geometry.paths[paths.front()], false); break;
        case PartKind::polygon:
            text << '[';
            write_joined(text, paths,
                         [&](std::size_t ring) { write_path(text, geometry, geometry.paths[ring], true); });
            text << ']';
            break;
    }
}

void write_parts(Text& text, const Geometry& geometry, Runs::Run parts) {
    text << '[';
    write_joined(text, parts, [&](std::size_t part) { write_part(text, geometry, part); });
    text << ']';
}

void write_entries(Text& text, const Column& column, Runs::Run entries) {
    const auto write_all = [&](const auto& cells) {
        write_joined(text, entries, [&](std::size_t entry) {
            const std::size_t stored = column.stored(entry);
            if (stored == no_index) {
                text << "null";
            } else if (column.lists.empty()) {
                write_cell(text, cells, stored);
            } else {
                write_list(text, cells, column.lists, stored);
            }
        });
    };
    std::visit(write_all, column.cells);
}

void write_record(Text& text, std::span<const Attribute> fields, std::size_t entry) {
    text << '{';
    write_joined(text, fields, [&](const Attribute& field) {
        write_string(text, field.name);
        write_entries(text << ':', field.column, Runs::Run(entry, entry + 1));
    });
    text << '}';
}

bool write_plain_entry(Text& text, const Column& column, std::size_t entry) {
    const std::size_t stored = column.stored(entry);
    if (is_null(column, stored)) return false;
    const auto* const texts = std::get_if<Texts>(&column.cells);
    if (texts != nullptr && column.lists.empty()) {
        text << (*texts)[stored];
    } else {
        write_entries(text, column, Runs::Run(entry, entry + 1));
    }
    return true;
}

}  // namespace planum::io::detail
