#include "io/codecs.hpp"

#include <array>
#include <string>

#include <planum/core/error.hpp>

#include "io/text/encoding.hpp"

namespace planum::io {
namespace detail {
namespace {

// Content is tried in this order. What no format recognizes is a table.
constexpr std::array codecs = {
    Codec{{"json", ".json", Content::values}, looks_like_json, read_json, write_json},
    Codec{{"geojson", ".geojson", Content::features}, nullptr, read_json, write_geojson},
    Codec{{"csv", ".csv", Content::table}, nullptr, read_table, write_csv},
    Codec{{"svg", ".svg", Content::picture}, nullptr, nullptr, write_svg},
};

using Ability = bool (*)(const Codec&);

bool can_read(const Codec& codec) { return codec.read != nullptr; }
bool can_write(const Codec& codec) { return codec.write != nullptr; }

std::vector<Format> formats_that(Ability able) {
    std::vector<Format> formats;
    for (const Codec& codec : codecs) {
        if (able(codec)) formats.push_back(codec.format);
    }
    return formats;
}

const Codec& codec_named(std::string_view name, Ability able) {
    std::string known;
    for (const Codec& codec : codecs) {
        if (!able(codec)) continue;
        if (codec.format.name == lower_case(name)) return codec;
        known.append(known.empty() ? "" : ", ").append(codec.format.name);
    }
    throw InvalidInput("the format " + quote(name) + " is not one of: " + known);
}

const Codec* codec_of_file(std::string_view path, Ability able) {
    const std::size_t dot = path.rfind('.');
    if (dot == std::string_view::npos) return nullptr;
    for (const Codec& codec : codecs) {
        if (able(codec) && is_among(lower_case(path.substr(dot)), codec.format.endings)) return &codec;
    }
    return nullptr;
}

}  // namespace

const Codec& choose_reader(std::string_view name, std::string_view path, Source& source) {
    if (!name.empty()) return codec_named(name, can_read);
    if (const Codec* const codec = codec_of_file(path, can_read)) return *codec;

    constexpr std::size_t enough_to_tell = 4096;
    for (const Codec& codec : codecs) {
        if (codec.recognizes != nullptr && codec.recognizes(source.peek(enough_to_tell))) return codec;
    }
    return codec_named("csv", can_read);
}

const Codec& choose_writer(std::string_view name, std::string_view path) {
    if (!name.empty()) return codec_named(name, can_write);
    const Codec* const codec = codec_of_file(path, can_write);
    return codec != nullptr ? *codec : codec_named("json", can_write);
}

}  // namespace detail

std::vector<Format> input_formats() { return detail::formats_that(detail::can_read); }
std::vector<Format> output_formats() { return detail::formats_that(detail::can_write); }

Format output_format_named(std::string_view name) {
    return detail::codec_named(name, detail::can_write).format;
}

std::optional<Format> output_format_of_file(std::string_view path) {
    const detail::Codec* const codec = detail::codec_of_file(path, detail::can_write);
    if (codec == nullptr) return std::nullopt;
    return codec->format;
}

}  // namespace planum::io
