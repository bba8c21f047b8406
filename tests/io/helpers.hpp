#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <planum/core/error.hpp>
#include <planum/io.hpp>

namespace planum::io {

using Numbers = std::vector<double>;

inline Numbers coordinates_of(const Layer& layer) {
    return {layer.geometry.coordinates.begin(), layer.geometry.coordinates.end()};
}

inline std::string as_json(const Column& column) {
    const std::string object = to_bytes({.values = {{"", column}}});
    return object.substr(4, object.size() - 6);
}

inline std::string attribute_as_json(const Layer& layer, std::string_view name) {
    const Column* const column = layer.find(name);
    return column != nullptr ? as_json(*column) : "absent";
}

inline std::string written(const Layer& layer, const std::string& format) {
    return to_bytes({.layers = {layer}}, {.format = format});
}

/// The message with which reading refuses the text.
inline std::string refusal(std::string_view text, const ReadOptions& options = {}) {
    try {
        return "accepted, with " + std::to_string(from_bytes(text, options).size()) + " features";
    } catch (const InvalidInput& error) {
        return error.what();
    }
}

}  // namespace planum::io
