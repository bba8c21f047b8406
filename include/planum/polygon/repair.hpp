#pragma once

#include <optional>

#include <planum/core/context.hpp>
#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>

// The laws, bounds and errors are those of boolean.hpp. A valid shape keeps its corners, unless a grid moves
// them.

namespace planum {

struct RepairOptions {
    /// Without a rule, no lobe is lost. A ring covers all that it winds around, either way and however often.
    /// A polygon covers its shell less its holes, and any part of a hole that is outside the shell. A shape
    /// covers the union of its polygons.
    std::optional<FillRule> fill{};

    double grid = 0;
    Context context{};
};

/// The valid form of a shape. Several are dissolved into one.
[[nodiscard]] MultiPolygon repair(const Shapes& shapes, const RepairOptions& options = {});

/// The valid form of each shape, on many threads.
[[nodiscard]] Shapes repair_each(const Shapes& shapes, const RepairOptions& options = {});

}  // namespace planum
