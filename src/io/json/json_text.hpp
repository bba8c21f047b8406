#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include <planum/io/column.hpp>
#include <planum/io/geometry.hpp>

#include "io/text/text.hpp"

// The pieces of the model as JSON.

namespace planum::io::detail {

/// Null unless it is finite.
void write_number(Text& text, double number);

void write_string(Text& text, std::string_view string);

/// The GeoJSON coordinates of one part, with closed rings.
void write_part(Text& text, const Geometry& geometry, std::size_t part);

/// A list of the same for each part.
void write_parts(Text& text, const Geometry& geometry, Runs::Run parts);

/// With commas between them, and no brackets around.
void write_entries(Text& text, const Column& column, Runs::Run entries);

/// An object with one entry of each field.
void write_record(Text& text, std::span<const Attribute> fields, std::size_t entry);

/// An entry for a format without types: text is as it stands, and null is nothing, which returns false.
bool write_plain_entry(Text& text, const Column& column, std::size_t entry);

}  // namespace planum::io::detail
