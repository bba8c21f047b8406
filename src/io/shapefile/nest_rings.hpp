#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <planum/core/polygon.hpp>

#include "io/stream/descriptor.hpp"

namespace planum::io::detail {

/// Sorts a Shapefile's rings, which come in any order, into polygons: the index of a shell, then its holes.
///
/// Shells run clockwise. A hole goes to the innermost shell around it, and is a shell if there is none.
/// O(n) time for each hole at worst, where the boxes of several shells hold it.
[[nodiscard]] std::vector<std::vector<std::size_t>> nest_rings(std::span<const Ring> rings, Job& job);

}  // namespace planum::io::detail
