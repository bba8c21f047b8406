// The files of Shewchuk's Triangle. A .node file lists vertices. A .poly file does too, or leaves that to the
// .node file beside it, and goes on with segments, holes and perhaps regions.

#include <algorithm>
#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include <planum/core/error.hpp>

#include "io/codecs.hpp"
#include "io/model/mesh_builder.hpp"
#include "io/text/token_reader.hpp"

namespace planum::io::detail {
namespace {

struct NodeHeader {
    std::size_t count;
    std::size_t dimension;
    std::size_t attributes;
    bool has_markers;

    /// The numbers in a row, with the vertex's own.
    [[nodiscard]] std::size_t width() const { return 1 + dimension + attributes + (has_markers ? 1 : 0); }
};

std::size_t count_or(TokenReader& tokens, std::size_t fallback) {
    return tokens.at_line_end() ? fallback : tokens.count();
}

NodeHeader read_node_header(TokenReader& tokens) {
    constexpr std::size_t most_attributes = 1000;
    tokens.begin_line();
    const NodeHeader header{tokens.count(), count_or(tokens, 2), count_or(tokens, 0),
                            count_or(tokens, 0) > 0};
    if (header.dimension != 2 && header.dimension != 3) throw InvalidInput("the dimension must be 2 or 3");
    if (header.attributes > most_attributes) {
        throw InvalidInput("more attributes than the limit of " + std::to_string(most_attributes));
    }
    tokens.skip_line();
    return header;
}

void read_nodes(TokenReader& tokens, MeshBuilder& mesh) {
    const NodeHeader header = read_node_header(tokens);
    if (header.count == 0) return;
    for (std::size_t i = 1; i <= header.attributes; ++i) {
        mesh.point_attributes().declare("attribute_" + std::to_string(i), false);
    }
    if (header.has_markers) mesh.point_attributes().declare("marker", true);

    std::vector<double> point;
    std::vector<double> attributes(header.attributes + 1);
    for (std::size_t node = 0; node < header.count; ++node) {
        tokens.begin_record(node, header.count, "vertices");
        const std::int64_t number = tokens.integer();
        if (node == 0) mesh.number_points(header.count, number == 0 ? 0 : 1);
        tokens.read_numbers(point, header.dimension);
        mesh.add_point(point);
        // As in Triangle, what a row leaves out is 0, and what it adds is a comment.
        for (double& value : std::span(attributes).first(header.width() - 1 - header.dimension)) {
            value = tokens.at_line_end() ? 0 : tokens.number();
        }
        mesh.point_attributes().add(attributes);
        tokens.skip_line();
    }
}

void read_segments(TokenReader& tokens, MeshBuilder& mesh) {
    tokens.begin_line();
    const std::size_t count = tokens.count();
    const bool has_markers = count_or(tokens, 0) > 0;
    if (has_markers) mesh.element_attributes().declare("marker", true);
    tokens.end_line();
    for (std::size_t segment = 0; segment < count; ++segment) {
        tokens.begin_record(segment, count, "segments");
        tokens.integer();
        mesh.add_corner(tokens.integer());
        mesh.add_corner(tokens.integer());
        mesh.end_element(PartKind::line);
        const double marker = has_markers && !tokens.at_line_end() ? tokens.number() : 0;
        mesh.element_attributes().add({&marker, 1});
        tokens.skip_line();
    }
}

/// The points that mark holes or regions.
std::vector<Point2> read_marks(TokenReader& tokens, std::string_view what) {
    std::vector<Point2> marks;
    if (!tokens.find_word()) return marks;
    const std::size_t count = tokens.count();
    tokens.end_line();
    std::vector<double> row;
    for (std::size_t mark = 0; mark < count; ++mark) {
        tokens.begin_record(mark, count, what);
        tokens.read_numbers(row, 3);
        marks.push_back({row[1], row[2]});
        tokens.skip_line();
    }
    return marks;
}

void read_nodes_beside(const Source& poly, MeshBuilder& mesh) {
    if (poly.path().empty())
        throw InvalidInput("the vertices are in a .node file, so give this file by name");
    std::filesystem::path path = poly.path();
    path.replace_extension(path.extension() == ".POLY" ? ".NODE" : ".node");
    Source nodes(path, poly.job());
    try {
        nodes.open_beside(path);
    } catch (const std::system_error& error) {
        throw InvalidInput("cannot read the vertices from " + path.string() + ": " + error.code().message());
    }
    std::ignore = parse_text(nodes, [&](TokenReader& tokens) {
        read_nodes(tokens, mesh);
        tokens.end_file();
        return Layer();
    });
}

enum class Segments : std::uint8_t { optional, required };

Layer read_triangle(Source& source, const ReadOptions& options, Segments segments) {
    return parse_text(source, [&](TokenReader& tokens) {
        MeshBuilder mesh(options);
        read_nodes(tokens, mesh);
        if (segments == Segments::optional && !tokens.find_word()) return std::move(mesh).finish();
        if (mesh.point_count() == 0) read_nodes_beside(source, mesh);
        read_segments(tokens, mesh);
        Layer layer = std::move(mesh).finish();
        layer.holes = read_marks(tokens, "holes");
        layer.regions = read_marks(tokens, "regions");
        tokens.end_file();
        return layer;
    });
}

}  // namespace

bool looks_like_node(const FileStart& start) {
    constexpr std::size_t rows_to_tell = 5;
    TokenReader tokens(start.text);
    std::vector<double> row;
    try {
        // A table may start with a row like the header, but its next rows would not count up from 0 or 1.
        TokenReader first_line = tokens;
        first_line.find_word();
        first_line.read_numbers(row);
        if (row.size() != 4 || row[3] > 1) return false;
        const NodeHeader header = read_node_header(tokens);
        double first_number = 1;
        for (std::size_t node = 0; node < std::min(header.count, rows_to_tell); ++node) {
            tokens.begin_line();
            tokens.read_numbers(row);
            if (node == 0 && row[0] == 0) first_number = 0;
            if (row.size() != header.width() || row[0] != first_number + static_cast<double>(node))
                return false;
        }
        return header.count >= 3 || (header.count > 0 && header.width() != 4);
    } catch (const InvalidInput&) {
        return false;
    }
}

Layer read_node(Source& source, const ReadOptions& options) {
    return read_triangle(source, options, Segments::optional);
}

Layer read_poly(Source& source, const ReadOptions& options) {
    return read_triangle(source, options, Segments::required);
}

}  // namespace planum::io::detail
