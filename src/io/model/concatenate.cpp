#include <utility>

#include <planum/io/geometry_builder.hpp>
#include <planum/io/layer.hpp>

#include "io/json/json_text.hpp"
#include "io/text/cell_types.hpp"

namespace planum::io {
namespace {

void append(GeometryBuilder& builder, const Geometry& geometry) {
    for (std::size_t feature = 0; feature < geometry.size(); ++feature) {
        for (const std::size_t part : geometry.features[feature]) builder.add_part(geometry, part);
        builder.end_feature();
    }
}

/// Goes by way of text, the one type that every other fits in.
Column joined_column(std::span<const Layer> layers, std::string_view name) {
    Jagged<char> cells;
    Buffer<Index> picks;
    bool has_text = false;
    detail::Text cell;
    for (const Layer& layer : layers) {
        const Column* const column = layer.find(name);
        has_text |= column != nullptr && std::holds_alternative<Texts>(column->cells);
        for (std::size_t feature = 0; feature < layer.size(); ++feature) {
            cell.clear();
            const bool present = column != nullptr && detail::write_plain_entry(cell, *column, feature);
            picks.push_back(present ? static_cast<Index>(cells.size()) : no_index);
            if (present) cells.push_back(cell.view());
        }
    }
    const Texts texts = Texts::from(std::move(cells));
    return (has_text ? Column{texts} : detail::typed_column(texts, {})).select(std::move(picks));
}

}  // namespace

Layer concatenate(std::span<const Layer> layers) {
    if (layers.size() == 1) return layers.front();
    GeometryBuilder builder;
    for (const Layer& layer : layers) append(builder, layer.geometry);

    Layer joined{std::move(builder).finish()};
    for (const Layer& layer : layers) {
        for (const Attribute& attribute : layer.attributes) {
            if (joined.find(attribute.name) != nullptr) continue;
            joined.add(attribute.name, joined_column(layers, attribute.name));
        }
    }
    return joined;
}

}  // namespace planum::io
