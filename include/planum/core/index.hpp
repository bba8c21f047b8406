#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace planum {

/// The position of an item in an input or a result, from 0.
using Index = std::uint32_t;

using IndexPair = std::array<Index, 2>;

/// Stands where there is no item, such as the neighbour across a hull edge.
inline constexpr Index no_index = 0xFFFF'FFFF;

/// The most points that one call takes. Their triangles' corners must still have an `Index` each.
inline constexpr std::size_t max_points = 700'000'000;

}  // namespace planum
