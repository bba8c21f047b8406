#include "io/codecs.hpp"
#include "io/json/json_text.hpp"
#include "io/model/feature_type.hpp"

namespace planum::io::detail {
namespace {

void write_geometry(Text& text, const Geometry& geometry, Runs::Run parts) {
    const FeatureType type = type_of(geometry, parts);
    if (type == FeatureType::null) {
        text << "null";
        return;
    }
    text << R"({"type":")" << name_of(type);
    if (type == FeatureType::collection) {
        text << R"(","geometries":[)";
        write_joined(text, parts,
                     [&](std::size_t part) { write_geometry(text, geometry, Runs::Run(part, part + 1)); });
        text << ']';
    } else if (parts.size() == 1) {
        write_part(text << R"(","coordinates":)", geometry, parts.front());
    } else {
        write_parts(text << R"(","coordinates":)", geometry, parts);
    }
    text << '}';
}

void write_feature(Text& text, const Layer& layer, std::size_t feature) {
    write_record(text << R"({"type":"Feature","properties":)", layer.attributes, feature);
    write_geometry(text << R"(,"geometry":)", layer.geometry, layer.geometry.features[feature]);
    text << '}';
}

}  // namespace

void write_geojson(const Document& document, Sink& sink) {
    if (!document.layers.empty()) require_plane_or_space(document.layers, "GeoJSON");
    sink.text() << R"({"type":"FeatureCollection",)";
    if (!document.layers.empty() && !document.layers.front().crs.empty()) {
        sink.text() << R"("crs":)" << std::string_view(document.layers.front().crs) << ',';
    }
    sink.text() << R"("features":[)";
    std::size_t features_before = 0;
    for (const Layer& layer : document.layers) {
        sink.write_blocks(layer.size(), [&](Text& text, Runs::Run features) {
            for (const std::size_t feature : features) {
                write_feature(text << (features_before + feature == 0 ? "\n" : ",\n"), layer, feature);
            }
        });
        features_before += layer.size();
    }
    sink.text() << "\n]}\n";
}

}  // namespace planum::io::detail
