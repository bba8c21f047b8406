#pragma once

#include <cstdint>

#include <planum/core/context.hpp>
#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>

// An operand covers the union of its shapes, and a shape what its rings cover under the fill rule. The rings
// may cross, touch, overlap and run either way.
//
// The result is found exactly and then rounded, and these laws hold for every input:
// - It is valid by the OGC rules. Lines and points of contact are dropped.
// - Each corner is an input point, or the nearest doubles to a crossing. No edge strays from the exact one by
//   more than half a unit in the last place of its largest coordinate, on either axis.
// - Shells run counterclockwise and holes clockwise, each from its lexicographically smallest corner, and
//   polygons are in the order of those corners. The order of the input does not matter.
// - The union of a result is that result.
//
// Each function takes O((n + k) log n) time for k pairs of edges that meet. Rounding adds the pairs of a
// corner and an edge that pass within a few of its steps.
//
// Each throws InvalidInput for the first shape that is not finite or for a grid that is negative or not
// finite, and LimitExceeded past `max_points` or for a corner more than 2^46 grid steps from the origin.

namespace planum {

struct BooleanOptions {
    FillRule fill = FillRule::even_odd;

    /// If positive, each corner moves on to the nearest multiples of this, a tie going up. A grid of 0.1
    /// gives the doubles nearest to tenths. Edges then stray by at most half a step more on either axis, and
    /// the other laws still hold.
    double grid = 0;

    Context context{};
};

enum class BooleanOperation : std::uint8_t { union_of, intersection, difference, symmetric_difference };

[[nodiscard]] MultiPolygon combine(BooleanOperation operation, const Shapes& a, const Shapes& b,
                                   const BooleanOptions& options = {});

/// Combines each shape of `a` with the shape of `b` at the same position, on many threads. A list of one
/// shape goes with every shape of the other, and counts toward the time of each pair.
/// @throws InvalidInput if the sizes do not go together.
[[nodiscard]] Shapes combine_each(BooleanOperation operation, const Shapes& a, const Shapes& b,
                                  const BooleanOptions& options = {});

/// The union of any number of shapes, in one pass.
[[nodiscard]] MultiPolygon union_of(const Shapes& shapes, const BooleanOptions& options = {});

[[nodiscard]] inline MultiPolygon union_of(const Shapes& a, const Shapes& b,
                                           const BooleanOptions& options = {}) {
    return combine(BooleanOperation::union_of, a, b, options);
}

[[nodiscard]] inline MultiPolygon intersection(const Shapes& a, const Shapes& b,
                                               const BooleanOptions& options = {}) {
    return combine(BooleanOperation::intersection, a, b, options);
}

[[nodiscard]] inline MultiPolygon difference(const Shapes& a, const Shapes& b,
                                             const BooleanOptions& options = {}) {
    return combine(BooleanOperation::difference, a, b, options);
}

/// What exactly one of the operands covers: their exclusive or.
[[nodiscard]] inline MultiPolygon symmetric_difference(const Shapes& a, const Shapes& b,
                                                       const BooleanOptions& options = {}) {
    return combine(BooleanOperation::symmetric_difference, a, b, options);
}

}  // namespace planum
