#pragma once

#include <array>
#include <span>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>
#include <planum/core/verdict.hpp>
#include <planum/delaunay/constrained.hpp>
#include <planum/delaunay/triangulation.hpp>

namespace planum {

/// Whether the triangles, from any source, are a Delaunay triangulation of the points: counterclockwise,
/// tiling the hull, on the lowest index of every distinct point, with empty circumcircles. Cocircular points
/// may be triangulated in any way.
///
/// It tests the definition, and shares only the predicates with the algorithm. O(n log n) time.
/// @throws InvalidInput if a coordinate is not finite.
[[nodiscard]] Verdict check_delaunay(std::span<const Point2> points,
                                     std::span<const std::array<Index, 3>> triangles,
                                     const Context& context = {});

/// Whether `mesh` is all that `delaunay(points)` promises: the above, and also the rule for cocircular
/// points, the neighbours, the hull and the map from rows to vertices.
[[nodiscard]] Verdict check_delaunay(std::span<const Point2> points, const Triangulation& mesh,
                                     const Context& context = {});

/// Whether the constrained edges make up the constraints, to within rounding, and the triangles are whole
/// regions of the constrained Delaunay triangulation of the mesh's points and edges. It serves a conforming
/// or a quality mesh too, but does not judge which regions were kept, or the angles. Expected O(n log^2 n)
/// time.
/// @throws InvalidInput if a coordinate is not finite.
[[nodiscard]] Verdict check_constrained_delaunay(std::span<const Point2> points,
                                                 std::span<const IndexPair> constraints,
                                                 const ConstrainedMesh& mesh, const Context& context = {});

}  // namespace planum
