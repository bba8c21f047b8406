#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace planum::io {

/// The part of a `Document` that a format writes.
enum class Content : std::uint8_t {
    values,    ///< The named values; if there are none, the features.
    features,  ///< The features of every layer, with their attributes.
    table,     ///< The first layer, one row a feature.
    picture,   ///< Every layer, drawn in its paint.
    mesh,      ///< The first layer, as shared points and the faces that index them.
};

struct Format {
    std::string_view name;

    /// The endings of its file names, in lower case and separated by spaces.
    std::string_view endings;

    Content content;
};

[[nodiscard]] std::vector<Format> input_formats();
[[nodiscard]] std::vector<Format> output_formats();

/// The output format of that name, in any case.
/// @throws InvalidInput, with the list of names, if there is none.
[[nodiscard]] Format output_format_named(std::string_view name);

/// The output format that the ending of a file's name stands for, in any case.
[[nodiscard]] std::optional<Format> output_format_of_file(std::string_view path);

}  // namespace planum::io
