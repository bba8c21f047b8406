#pragma once

#include <cstddef>
#include <optional>

#include <planum/core/box.hpp>
#include <planum/core/shapes.hpp>

#include "subdivision/shape_range.hpp"

namespace planum::detail {

/// Shapes with fewer corners, whose edges and winding numbers within a closed box are the same. O(n) time.
///
/// A stretch of ring that stays beyond one side of the box becomes a chord. Chords may cross each other and
/// `other_edges` more, so there is no result unless those crossings are O(n). Nor is there for few corners.
[[nodiscard]] std::optional<Shapes> seen_through(const Box2& window, ShapeRange shapes,
                                                 std::size_t other_edges);

}  // namespace planum::detail
