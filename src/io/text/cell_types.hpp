#pragma once

#include <planum/io/column.hpp>

#include "io/text/number.hpp"

namespace planum::io::detail {

/// The cells as the first of these that loses nothing of any: integers, doubles, Booleans, text. So codes
/// such as 007 stay text. Among integers, doubles and Booleans, an empty cell is null.
[[nodiscard]] Column typed_column(const Texts& cells, NumberStyle style);

}  // namespace planum::io::detail
