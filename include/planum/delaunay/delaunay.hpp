#pragma once

#include <span>

#include <planum/core/context.hpp>
#include <planum/core/point.hpp>
#include <planum/delaunay/triangulation.hpp>

namespace planum {

struct DelaunayOptions {
    Context context{};
};

/// The Delaunay triangulation: the triangles tile the convex hull, every distinct point is a vertex, and no
/// point lies inside a triangle's circumcircle.
///
/// Of four cocircular points, the lexicographically largest counts as outside the circle through the other
/// three. So the set of triangles depends on the coordinates alone, not on their order. Collinear input has
/// edges but no triangles. O(n log n) time, O(n) space.
/// @throws InvalidInput if a coordinate is not finite.
/// @throws LimitExceeded past `max_points`.
[[nodiscard]] Triangulation delaunay(std::span<const Point2> points, const DelaunayOptions& options = {});

}  // namespace planum
