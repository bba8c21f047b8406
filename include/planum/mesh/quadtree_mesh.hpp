#pragma once

#include <cstddef>
#include <span>

#include <planum/core/context.hpp>
#include <planum/core/point.hpp>
#include <planum/core/triangles.hpp>

namespace planum {

struct QuadtreeMeshOptions {
    std::size_t max_triangles = 50'000'000;
    Context context{};
};

/// A graded mesh around segments, such as the outlines on a circuit board, from a balanced quadtree (Bern,
/// Eppstein and Gilbert). It has unit squares along the segments, and each triangle has angles of 45, 45 and
/// 90 degrees. The triangles meet edge to edge, and their edges make up the segments.
///
/// It covers the smallest square that holds the segments, starts at their box's lower left corner, and has a
/// power of two for its side U. O(p log U) triangles for a total length p.
/// @throws InvalidInput unless each segment runs between integers of at most 2^29 in magnitude, at a multiple
/// of 45 degrees.
/// @throws LimitExceeded past `max_triangles`.
[[nodiscard]] Triangles quadtree_mesh(std::span<const Segment2> segments,
                                      const QuadtreeMeshOptions& options = {});

}  // namespace planum
