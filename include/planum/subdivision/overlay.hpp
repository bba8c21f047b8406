#pragma once

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/jagged.hpp>
#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>
#include <planum/subdivision/subdivision.hpp>

namespace planum {

struct OverlayOptions {
    FillRule fill = FillRule::even_odd;

    /// If positive, the corners are multiples of this. See polygon/boolean.hpp.
    double grid = 0;

    Context context{};
};

/// The plane, cut wherever a shape of either map begins or ends.
struct Overlay {
    /// It is rounded, so its `polygons()` are valid and fit together. An edge's sources are the shapes that
    /// it bounds, with those of the second map numbered after those of the first.
    Subdivision subdivision{};

    /// For each face, the shapes of the first map that cover it, ascending. A gap has none.
    Jagged<Index> first{};

    /// The same for the second map.
    Jagged<Index> second{};

    friend bool operator==(const Overlay&, const Overlay&) = default;
};

/// The overlay of two maps. The shapes of one map may overlap, and need not be valid; a map may be empty.
/// O((n + k) log n) time for k pairs of edges that meet, plus the length of the faces' lists.
/// @throws InvalidInput for the first shape that is not finite.
[[nodiscard]] Overlay overlay(const Shapes& first, const Shapes& second, const OverlayOptions& options = {});

}  // namespace planum
