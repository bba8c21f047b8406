#pragma once

#include <planum/core/point.hpp>

namespace planum::detail {

/// Two doubles in one register, with the usual arithmetic on each. Every 64-bit processor has such registers,
/// so this needs no choice at run time, and is for code too branchy to vectorise any further.
using Pair = double __attribute__((vector_size(2 * sizeof(double))));

[[nodiscard]] inline Pair pair_of(const Point2& point) { return Pair{point.x, point.y}; }

[[nodiscard]] inline Pair swapped(Pair pair) { return Pair{pair[1], pair[0]}; }

}  // namespace planum::detail
