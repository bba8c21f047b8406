#pragma once

#include <planum/core/context.hpp>
#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>

// Each cuts the union of the shapes along diagonals, and gives one shape of one counterclockwise ring for
// each piece. The errors are those of `triangulate`, and so is the time, with its `delaunay` option for
// convex pieces.

namespace planum {

struct PartitionOptions {
    FillRule fill = FillRule::even_odd;
    Context context{};
};

/// Each piece rises in the lexicographic order from its first corner to its last, and falls back.
[[nodiscard]] Shapes monotone_partition(const Shapes& shapes, const PartitionOptions& options = {});

/// Convex pieces, at most four times as many as are needed (Hertel and Mehlhorn).
[[nodiscard]] Shapes convex_partition(const Shapes& shapes, const PartitionOptions& options = {});

}  // namespace planum
