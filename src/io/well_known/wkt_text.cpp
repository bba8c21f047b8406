#include "io/well_known/wkt_text.hpp"

#include "io/model/feature_type.hpp"

namespace planum::io::detail {
namespace {

void write_vertex(Text& text, std::span<const double> coordinates) {
    text << coordinates.front();
    for (const double coordinate : coordinates.subspan(1)) text << ' ' << coordinate;
}

void write_part(Text& text, const Geometry& geometry, std::size_t part) {
    const bool is_polygon = geometry.kind(part) == PartKind::polygon;
    if (is_polygon) text << '(';
    write_joined(text, geometry.parts[part], [&](std::size_t path) {
        const Runs::Run vertices = geometry.paths[path];
        if (vertices.empty()) {
            text << "EMPTY";
            return;
        }
        text << '(';
        write_joined(text, vertices,
                     [&](std::size_t vertex) { write_vertex(text, geometry.vertex(vertex)); });
        if (is_polygon) write_vertex(text << ',', geometry.vertex(vertices.front()));
        text << ')';
    });
    if (is_polygon) text << ')';
}

void write_parts(Text& text, const Geometry& geometry, Runs::Run parts) {
    const FeatureType type = type_of(geometry, parts);
    for (const char letter : name_of(type))
        text << static_cast<char>(letter >= 'a' ? letter - 'a' + 'A' : letter);
    text << (geometry.dimension == 3 ? " Z " : geometry.dimension == 4 ? " ZM " : " ");

    if (parts.size() > 1) text << '(';
    write_joined(text, parts, [&](std::size_t part) {
        if (type == FeatureType::collection) {
            write_parts(text, geometry, Runs::Run(part, part + 1));
        } else {
            write_part(text, geometry, part);
        }
    });
    if (parts.size() > 1) text << ')';
}

}  // namespace

void write_wkt_feature(Text& text, const Geometry& geometry, std::size_t feature) {
    if (!geometry.features[feature].empty()) write_parts(text, geometry, geometry.features[feature]);
}

}  // namespace planum::io::detail
