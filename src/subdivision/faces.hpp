#pragma once

#include <span>
#include <vector>

#include <planum/core/jagged.hpp>
#include <planum/core/polygon.hpp>

#include "core/job.hpp"
#include "subdivision/plane_graph.hpp"

namespace planum::detail {

/// The faces of a graph, in the order of their first edges. Face 0 is the unbounded one.
struct Faces {
    Buffer<Index> of_half_edge;

    /// As `Subdivision::boundaries`. A bounded face's first is the upper side of its first edge, so the face
    /// across that is an earlier one.
    Jagged<Index> boundaries;

    [[nodiscard]] Index above(Index edge) const {
        return edge == no_index ? 0 : of_half_edge[PlaneGraph::upper_side(edge)];
    }
};

/// O(n) time, without looking at a coordinate.
[[nodiscard]] Faces find_faces(const PlaneGraph& graph, Job& job);

/// Turns faces into polygons. It cuts a cycle wherever that touches itself, as the OGC rules require, and
/// drops the edges that a cycle runs along both ways.
class PolygonCutter {
public:
    PolygonCutter(std::span<const Point2> points, std::span<const Index> origins, std::span<const Index> next)
        : points_(points), origins_(origins), next_(next), positions_(points.size(), no_index) {}

    /// For a bounded face.
    [[nodiscard]] Polygon polygon_of(std::span<const Index> boundaries);

private:
    /// Takes the vertices after a position off the stack, and returns the ring that they close with it.
    [[nodiscard]] Ring cut_loop(Index position);

    std::span<const Point2> points_;
    std::span<const Index> origins_;
    std::span<const Index> next_;
    Buffer<Index> stack_;
    Buffer<Index> positions_;
};

}  // namespace planum::detail
