#pragma once

#include <optional>

#include <planum/io/read.hpp>

#include "io/stream/source.hpp"

namespace planum::io::detail {

/// Reads a table that has a column of WKT or hexadecimal WKB, and names no coordinates. Any other table it
/// only peeks at.
[[nodiscard]] std::optional<Layer> read_shape_table(Source& source, const ReadOptions& options);

}  // namespace planum::io::detail
