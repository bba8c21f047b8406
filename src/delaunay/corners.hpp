#pragma once

#include <array>
#include <cstddef>

#include <planum/core/index.hpp>

// The positions 0, 1, 2 in a triangle. The edge opposite position k runs from `next(k)` to `previous(k)`.

namespace planum::detail {

[[nodiscard]] constexpr std::size_t next(std::size_t k) { return k == 2 ? 0 : k + 1; }
[[nodiscard]] constexpr std::size_t previous(std::size_t k) { return k == 0 ? 2 : k - 1; }

/// The triple must hold the value once.
[[nodiscard]] constexpr std::size_t position_of(Index value, const std::array<Index, 3>& triple) {
    return (triple[1] == value ? 1 : 0) + (triple[2] == value ? 2 : 0);
}

}  // namespace planum::detail
