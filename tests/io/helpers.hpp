#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <gtest/gtest.h>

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

/// Each file must be refused with a message that holds the text beside it.
inline void expect_refusals(const std::vector<std::pair<std::string, std::string>>& cases,
                            const ReadOptions& options = {}) {
    for (const auto& [file, message] : cases) {
        EXPECT_PRED_FORMAT2(testing::IsSubstring, message, refusal(file, options));
    }
}

/// Every start of the file that lacks more than its last `slack` bytes must be refused.
inline void expect_refused_when_cut(std::string_view file, const std::string& format, std::size_t slack = 0) {
    for (std::size_t size = 1; size + slack < file.size(); ++size) {
        EXPECT_TRUE(refusal(file.substr(0, size), {.format = format}).starts_with("input: ")) << size;
    }
}

/// The shapes of a file whose format is told from its content.
inline std::string as_wkt(std::string_view file, const ReadOptions& options = {}) {
    return written(from_bytes(file, options), "wkt");
}

}  // namespace planum::io
