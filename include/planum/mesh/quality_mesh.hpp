#pragma once

#include <cstddef>
#include <functional>
#include <limits>
#include <span>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>
#include <planum/core/shapes.hpp>
#include <planum/delaunay/constrained.hpp>

// Delaunay refinement (Ruppert, with Üngör's off-centres): points are added to the constrained Delaunay
// triangulation until its triangles meet the bounds. The time is about O(m log m) for m triangles.
//
// A point on a constraint is within rounding of it. A constraint may bend through a vertex that is within 16
// units in the last place of it, so a part of the domain that is no wider may be left out.
//
// A triangle may miss the bound on angles where two constraints meet at a sharp angle, or where it is too
// small for doubles to split. The result's `thin_triangles()` lists those. The bounds on size always hold.
//
// Each function throws InvalidInput for an option out of range, and as `constrained_delaunay` does. It throws
// LimitExceeded past `max_triangles`, at once if `max_area` or `max_edge` implies that, and for a size that
// doubles are too coarse for.

namespace planum {

/// Beyond this many degrees, refinement may never end.
inline constexpr double largest_min_angle = 33;

struct MeshOptions {
    /// In degrees, from 0 to `largest_min_angle`.
    double min_angle = 20;

    double max_area = std::numeric_limits<double>::infinity();
    double max_edge = std::numeric_limits<double>::infinity();

    /// If set, it gets a triangle's centroid, and returns how long its edges may be, which must be positive.
    /// It is called on the calling thread.
    std::function<double(Point2)> size{};

    std::size_t max_triangles = 50'000'000;

    /// Of shapes, the extent is always `filled`.
    Domain domain{};

    Context context{};
};

/// Where the hull bounds the domain, its edges become constrained ones without a source.
[[nodiscard]] ConstrainedMesh quality_mesh(std::span<const Point2> points,
                                           std::span<const IndexPair> constraints,
                                           const MeshOptions& options = {});

/// Of the union of the shapes. The input points are the corners of `union_of(shapes)`, ring by ring, and the
/// constraints the edges that start at them.
[[nodiscard]] ConstrainedMesh quality_mesh(const Shapes& shapes, const MeshOptions& options = {});

}  // namespace planum
