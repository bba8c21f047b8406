#pragma once

#include <cstddef>
#include <string_view>

#include "io/binary/byte_reader.hpp"
#include "io/model/shape_builder.hpp"
#include "io/text/token_reader.hpp"

// Each parser adds the parts of one geometry, and leaves the feature open. A measure, M, is no coordinate and
// is passed over. Rings may be short or open.

namespace planum::io::detail {

/// Deeper collections are refused, so that the parsers may recurse.
inline constexpr std::size_t max_collection_depth = 64;

inline constexpr std::string_view how_to_straighten_curves =
    "; Planum reads no curves, which `ogr2ogr -nlt CONVERT_TO_LINEAR` turns into lines";

/// Well-known binary, in the ISO form or that of PostGIS.
void parse_wkb(ByteReader& bytes, ShapeBuilder& shapes);

/// Well-known text, in the ISO form or that of PostGIS, or well-known binary in hexadecimal.
void parse_wkt_or_hex(TokenReader& tokens, ShapeBuilder& shapes);

/// Whether the text begins as `parse_wkt_or_hex` needs.
[[nodiscard]] bool starts_with_geometry(std::string_view text);

[[nodiscard]] bool starts_with_wkb(std::string_view bytes);

}  // namespace planum::io::detail
