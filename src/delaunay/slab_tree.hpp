#pragma once

#include <span>

#include <planum/core/jagged.hpp>
#include <planum/core/point.hpp>
#include <planum/delaunay/triangulation.hpp>

#include "core/job.hpp"

namespace planum::detail {

/// Finds a triangle that holds a point in O(log^2 n) time, whatever the shape of the mesh.
///
/// It is a segment tree over the slabs between the vertices in lexicographic order, in which no edge is
/// vertical. A node lists, from the bottom up, the upper edges of triangles that span it but not its parent.
class SlabTree {
public:
    /// The mesh must have triangles. It views both arguments. O(n log^2 n) time, O(n log n) space.
    SlabTree(std::span<const Point2> points, const Triangulation& mesh, Job& job);

    /// Any triangle that holds the point, or `no_index`.
    [[nodiscard]] Index find(Point2 query) const;

private:
    /// The edge opposite a corner, 3t + k, from its lexicographically smaller end if it is an upper edge.
    [[nodiscard]] Segment2 edge(Index corner) const;

    [[nodiscard]] std::size_t leaf_of(Point2 point) const;
    [[nodiscard]] Index find_from(std::size_t leaf, Point2 query) const;
    [[nodiscard]] bool holds(Index triangle, Point2 query) const;

    std::span<const Point2> points_;
    std::span<const std::array<Index, 3>> triangles_;
    Buffer<Point2> vertices_;
    Jagged<Index> nodes_;  // Node i has the children 2i and 2i + 1. There are as many leaves as vertices.
};

}  // namespace planum::detail
