#pragma once

#include <array>
#include <cstdint>
#include <span>

#include <planum/core/context.hpp>
#include <planum/core/point.hpp>
#include <planum/delaunay/triangulation.hpp>

namespace planum {

/// All give the same triangles, each in an order of its own.
enum class DelaunayAlgorithm : std::uint8_t {
    automatic,           ///< Divide and conquer.
    divide_and_conquer,  ///< Guibas and Stolfi's.
    incremental,         ///< Insertion in random order, with a history graph. The bound is expected.
    fortune,             ///< Fortune's sweep.
    lawson,              ///< Lawson's flips, from a scan of the points. O(n^2) time.
};

struct DelaunayOptions {
    DelaunayAlgorithm algorithm = DelaunayAlgorithm::automatic;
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

/// The same, by Lawson's flips from any triangulation of the points. O(n^2) time, and less the nearer that
/// is.
/// @throws InvalidInput unless the triangles are counterclockwise, and tile the hull on the lowest index of
/// every distinct point.
[[nodiscard]] Triangulation flip_to_delaunay(std::span<const Point2> points,
                                             std::span<const std::array<Index, 3>> triangles,
                                             const Context& context = {});

}  // namespace planum
