#pragma once

#include <span>

#include <planum/core/context.hpp>
#include <planum/core/point.hpp>
#include <planum/core/shapes.hpp>
#include <planum/subdivision/subdivision.hpp>

// Each function takes O((n + k) log n) time for k pairs of segments that meet. Its errors are those of
// crossings.hpp, and of a grid as polygon/boolean.hpp describes it.

namespace planum {

struct SubdivideOptions {
    /// Without this, the structure is that of the exact crossings, and `points()` has their nearest doubles.
    /// With it, edges bend and merge where they must, so that straight lines between `points()` do not cross.
    bool rounded = false;

    /// If positive, the result is rounded, to multiples of this.
    double grid = 0;

    Context context{};
};

/// The subdivision that segments make. Every end and crossing is a vertex, and overlapping parts are one
/// edge, whose sources are the segments. A segment of zero length is only a vertex.
[[nodiscard]] Subdivision subdivide(std::span<const Segment2> segments, const SubdivideOptions& options = {});

struct PolygonizeOptions {
    /// If positive, the corners are multiples of this.
    double grid = 0;

    Context context{};
};

/// Polygons from linework: one valid polygon for each bounded face. The segments may cross anywhere, and
/// those that enclose nothing are left out.
[[nodiscard]] Shapes polygonize(std::span<const Segment2> segments, const PolygonizeOptions& options = {});

}  // namespace planum
