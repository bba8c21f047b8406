#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <type_traits>

#include <planum/core/index.hpp>

// The positions 0, 1, 2 in a triangle. The edge opposite position k runs from `next(k)` to `previous(k)`.

namespace planum::detail {

using Triple = std::array<Index, 3>;

inline constexpr Triple no_triple = {no_index, no_index, no_index};

[[nodiscard]] constexpr std::size_t next(std::size_t k) { return k == 2 ? 0 : k + 1; }
[[nodiscard]] constexpr std::size_t previous(std::size_t k) { return k == 0 ? 2 : k - 1; }

/// The same for corner 3t + k, without a branch, which could not be predicted.
[[nodiscard]] constexpr Index next_corner(Index corner) { return corner + 1 - 3 * (corner % 3 / 2); }
[[nodiscard]] constexpr Index previous_corner(Index corner) {
    return corner + 2 - 3 * ((corner % 3 + 1) / 2);
}

/// Triples as one array, in which a corner is a position.
template <class Triples>
[[nodiscard]] auto flat(Triples&& triples) {
    using Item = std::conditional_t<std::is_same_v<decltype(triples.data()), Triple*>, Index, const Index>;
    return std::span(reinterpret_cast<Item*>(triples.data()), 3 * triples.size());
}

/// The triple must hold the value once.
[[nodiscard]] constexpr std::size_t position_of(Index value, const std::array<Index, 3>& triple) {
    return (triple[1] == value ? 1 : 0) + (triple[2] == value ? 2 : 0);
}

}  // namespace planum::detail
