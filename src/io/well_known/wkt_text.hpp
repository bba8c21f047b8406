#pragma once

#include <cstddef>

#include <planum/io/geometry.hpp>

#include "io/text/text.hpp"

namespace planum::io::detail {

/// A feature as well-known text. A null geometry writes nothing.
void write_wkt_feature(Text& text, const Geometry& geometry, std::size_t feature);

}  // namespace planum::io::detail
