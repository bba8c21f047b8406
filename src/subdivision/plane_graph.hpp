#pragma once

#include <planum/core/buffer.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

namespace planum::detail {

/// Edges that meet only at their ends, as a sweep leaves them. Half-edges are numbered as in `Subdivision`.
///
/// Vertices are in the lexicographic order of their exact places. Edges are in the order of their lower
/// vertices, and then from the bottom up.
struct PlaneGraph {
    Buffer<Point2> points;

    /// For each vertex, whether its point may differ from its exact place.
    Buffer<std::uint8_t> has_moved;

    /// For each vertex, the nearest edge that passes below it, or `no_index`.
    Buffer<Index> edges_below;

    Buffer<Index> origins;
    Buffer<Index> next;

    [[nodiscard]] Index vertex_count() const { return static_cast<Index>(points.size()); }
    [[nodiscard]] Index edge_count() const { return static_cast<Index>(origins.size() / 2); }

    /// The half-edge with the face above the edge, and the one with the face below.
    [[nodiscard]] static Index upper_side(Index edge) { return 2 * edge; }
    [[nodiscard]] static Index lower_side(Index edge) { return 2 * edge + 1; }

    [[nodiscard]] Index from(Index edge) const { return origins[upper_side(edge)]; }
    [[nodiscard]] Index to(Index edge) const { return origins[lower_side(edge)]; }
    [[nodiscard]] Segment2 segment(Index edge) const { return {points[from(edge)], points[to(edge)]}; }
};

}  // namespace planum::detail
