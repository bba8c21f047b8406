// Writes the features of every layer in ISO's forms, without attributes. Neither form has a null, so an empty
// collection keeps a null geometry's place.

#include <cstdint>

#include "io/binary/byte_order.hpp"
#include "io/codecs.hpp"
#include "io/model/feature_type.hpp"
#include "io/well_known/wkt_text.hpp"

namespace planum::io::detail {
namespace {

void store_count(Text& bytes, std::size_t count) { store(bytes, static_cast<std::uint32_t>(count)); }

void store_type(Text& bytes, FeatureType type, std::size_t dimension) {
    constexpr char little_endian = 1;
    store_count(bytes << little_endian, static_cast<std::size_t>(type) + (dimension == 3 ? 1000 : 0));
}

void store_part(Text& bytes, const Geometry& geometry, std::size_t part) {
    const auto store_vertex = [&](std::size_t vertex) {
        for (const double coordinate : geometry.vertex(vertex)) store(bytes, coordinate);
    };
    const PartKind kind = geometry.kind(part);
    store_type(bytes, single(kind), geometry.dimension);
    if (kind == PartKind::polygon) store_count(bytes, geometry.parts[part].size());
    for (const std::size_t path : geometry.parts[part]) {
        const Runs::Run vertices = geometry.paths[path];
        const bool closes = kind == PartKind::polygon && !vertices.empty();
        if (kind != PartKind::point) store_count(bytes, vertices.size() + (closes ? 1 : 0));
        for (const std::size_t vertex : vertices) store_vertex(vertex);
        if (closes) store_vertex(vertices.front());
    }
}

void store_feature(Text& bytes, const Geometry& geometry, std::size_t feature) {
    const Runs::Run parts = geometry.features[feature];
    if (parts.size() != 1) {
        store_type(bytes, parts.empty() ? FeatureType::collection : type_of(geometry, parts),
                   geometry.dimension);
        store_count(bytes, parts.size());
    }
    for (const std::size_t part : parts) store_part(bytes, geometry, part);
}

void write_hex(Text& text, std::string_view bytes) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    for (const unsigned char byte : bytes) text << digits[byte >> 4] << digits[byte & 0xF];
}

using WriteFeature = void (*)(Text& text, const Geometry& geometry, std::size_t feature);

void write_features(const Document& document, Sink& sink, WriteFeature write_feature) {
    for (const Layer& layer : document.layers) {
        sink.write_each(layer.size(), [&](Text& text, std::size_t feature) {
            write_feature(text, layer.geometry, feature);
        });
    }
}

}  // namespace

void write_wkt(const Document& document, Sink& sink) {
    require_plane_or_space(document.layers, "WKT");
    write_features(document, sink, [](Text& text, const Geometry& geometry, std::size_t feature) {
        if (geometry.features[feature].empty()) text << "GEOMETRYCOLLECTION EMPTY";
        write_wkt_feature(text, geometry, feature);
        text << '\n';
    });
}

void write_hex_wkb(const Document& document, Sink& sink) {
    require_plane_or_space(document.layers, "WKB");
    write_features(document, sink, [](Text& text, const Geometry& geometry, std::size_t feature) {
        Text bytes;
        store_feature(bytes, geometry, feature);
        write_hex(text, bytes.view());
        text << '\n';
    });
}

void write_wkb(const Document& document, Sink& sink) {
    require_plane_or_space(document.layers, "WKB");
    std::size_t count = 0;
    for (const Layer& layer : document.layers) count += layer.size();
    // Other programs read one geometry from a file, and would drop the rest in silence.
    if (count != 1) {
        store_type(sink.text(), FeatureType::collection, document.layers.front().geometry.dimension);
        store_count(sink.text(), count);
    }
    write_features(document, sink, store_feature);
}

}  // namespace planum::io::detail
