#pragma once

#include <optional>
#include <span>

#include <planum/core/circle.hpp>
#include <planum/core/context.hpp>
#include <planum/core/index.hpp>

// Each function gives a pair {i, j} with i < j, the same on every run, in O(n log n) time (Shamos and Hoey).
// Touching counts. Each throws InvalidInput for the first row that is not finite or has a negative radius.

namespace planum {

/// Two circles that meet, if any do. One that lies strictly inside another does not meet it.
[[nodiscard]] std::optional<IndexPair> any_circle_crossing(std::span<const Circle> circles,
                                                           const Context& context = {});

/// Two closed discs that share a point, if any do.
[[nodiscard]] std::optional<IndexPair> any_disc_overlap(std::span<const Circle> discs,
                                                        const Context& context = {});

}  // namespace planum
