#pragma once

#include <optional>
#include <span>

#include <planum/core/polygon.hpp>
#include <planum/polygon/boolean.hpp>

namespace planum::detail {

/// What the sweep gives for two small, simple rings, found by switching from one to the other at each
/// crossing (Weiler and Atherton). None if anything touches, before rounding or after, or the result has a
/// hole.
[[nodiscard]] std::optional<MultiPolygon> try_small_boolean(BooleanOperation operation,
                                                            std::span<const Point2> a,
                                                            std::span<const Point2> b, FillRule fill);

}  // namespace planum::detail
