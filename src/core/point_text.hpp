#pragma once

#include <string>

#include <planum/core/point.hpp>

namespace planum::detail {

/// As `(x, y)`, in the fewest digits that read back the same.
[[nodiscard]] std::string text_of(Point2 point);

}  // namespace planum::detail
