#include <algorithm>
#include <string>
#include <utility>

#include <planum/io/layer.hpp>

namespace planum::io {

const Column* Layer::find(std::string_view name) const {
    const auto found = std::ranges::find(attributes, name, &Attribute::name);
    return found == attributes.end() ? nullptr : &found->column;
}

void Layer::add(std::string_view name, Column column) {
    std::string unique(name);
    for (int copy = 2; find(unique) != nullptr; ++copy) {
        unique = std::string(name) + '_' + std::to_string(copy);
    }
    attributes.push_back({std::move(unique), std::move(column)});
}

std::vector<Attribute> select(std::span<const Attribute> attributes, const Array<Index>& features) {
    std::vector<Attribute> selected;
    selected.reserve(attributes.size());
    for (const auto& [name, column] : attributes) selected.push_back({name, column.select(features)});
    return selected;
}

}  // namespace planum::io
