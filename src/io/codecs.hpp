#pragma once

#include <string_view>

#include <planum/io/document.hpp>
#include <planum/io/formats.hpp>
#include <planum/io/read.hpp>

#include "io/stream/sink.hpp"
#include "io/stream/source.hpp"

// A new format is a file that defines its functions, their declarations here, and a row in codecs.cpp.

namespace planum::io::detail {

/// A format with its code. A function that it lacks is null.
struct Codec {
    Format format;

    /// Whether a file that starts with these bytes is in this format.
    bool (*recognizes)(std::string_view start);

    Layer (*read)(Source& source, const ReadOptions& options);
    void (*write)(const Document& document, Sink& sink);
};

/// By name if there is one, or else by the ending of the path, or else by content.
[[nodiscard]] const Codec& choose_reader(std::string_view name, std::string_view path, Source& source);

/// By name if there is one, or else by the ending of the path, or else JSON.
[[nodiscard]] const Codec& choose_writer(std::string_view name, std::string_view path);

[[nodiscard]] bool looks_like_json(std::string_view start);

[[nodiscard]] Layer read_json(Source& source, const ReadOptions& options);
[[nodiscard]] Layer read_table(Source& source, const ReadOptions& options);

void write_csv(const Document& document, Sink& sink);
void write_geojson(const Document& document, Sink& sink);
void write_json(const Document& document, Sink& sink);
void write_svg(const Document& document, Sink& sink);

}  // namespace planum::io::detail
