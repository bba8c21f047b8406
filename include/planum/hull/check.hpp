#pragma once

#include <span>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>
#include <planum/core/verdict.hpp>

namespace planum {

/// Whether `corners` is exactly what `convex_hull(points)` promises, from any source.
///
/// It tests the definition, and shares only the predicates with the algorithm. O(n log h) time for h corners.
/// @throws InvalidInput if a coordinate is not finite.
[[nodiscard]] Verdict check_convex_hull(std::span<const Point2> points, std::span<const Index> corners,
                                        const Context& context = {});

}  // namespace planum
