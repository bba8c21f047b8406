#include "io/json/properties.hpp"

#include <algorithm>
#include <utility>

#include <planum/core/error.hpp>

#include "io/json/json_text.hpp"
#include "io/text/cell_types.hpp"

namespace planum::io::detail {
namespace {

constexpr std::size_t max_entries = 500'000'000;

}  // namespace

void Properties::set(std::size_t feature, std::string_view key, Type type, std::string_view text) {
    auto found = column_of_key_.find(key);
    if (found == column_of_key_.end()) {
        found = column_of_key_.emplace(key, columns_.size()).first;
        columns_.push_back({.key = std::string(key)});
    }
    Values& values = columns_[found->second];
    if (type == Type::null || (!values.features.empty() && values.features.back() == feature)) return;
    values.texts.push_back(text);
    values.types.push_back(type);
    values.features.push_back(static_cast<Index>(feature));
}

Column Properties::column_of(Values values) {
    const Texts texts = Texts::from(std::move(values.texts));
    const auto strings = static_cast<std::size_t>(std::ranges::count(values.types, Type::string));
    if (strings == 0) {
        Column column = typed_column(texts, {});
        if (auto* const untyped = std::get_if<Texts>(&column.cells)) untyped->are_json = true;
        return column;
    }
    if (strings == texts.size()) return {texts};

    Jagged<char> mixed;
    Text json;
    for (std::size_t i = 0; i < texts.size(); ++i) {
        json.clear();
        if (values.types[i] == Type::string) write_string(json, texts[i]);
        mixed.push_back(values.types[i] == Type::string ? json.view() : texts[i]);
    }
    Texts cells = Texts::from(std::move(mixed));
    cells.are_json = true;
    return {cells};
}

std::vector<Attribute> Properties::finish(std::size_t feature_count) && {
    if (columns_.size() * feature_count > max_entries) {
        throw LimitExceeded(std::to_string(feature_count) + " features with " +
                            std::to_string(columns_.size()) + " different properties are past the limit of " +
                            std::to_string(max_entries) + " entries");
    }
    std::vector<Attribute> attributes;
    for (Values& values : columns_) {
        Buffer<Index> picks(feature_count, no_index);
        for (Index i = 0; i < values.features.size(); ++i) picks[values.features[i]] = i;
        const bool has_nulls = values.features.size() < feature_count;
        std::string key = std::move(values.key);
        const Column column = column_of(std::move(values));
        attributes.push_back({std::move(key), has_nulls ? column.select(std::move(picks)) : column});
    }
    return attributes;
}

}  // namespace planum::io::detail
