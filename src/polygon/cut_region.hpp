#pragma once

#include <optional>
#include <vector>

#include "delaunay/corners.hpp"
#include "polygon/monotone_pieces.hpp"
#include "subdivision/shape_range.hpp"

namespace planum::detail {

/// The union of some shapes, rounded if edges cross, and cut into monotone pieces.
struct CutRegion {
    /// In lexicographic order.
    Buffer<Point2> points;

    /// For each, the first of the shapes' points that equals it, or `no_index`.
    Buffer<Index> rows;

    Jagged<Step> pieces;

    /// Takes the job's progress up to `until`.
    [[nodiscard]] static CutRegion of(ShapeRange shapes, FillRule fill, Job& job, double until);

    /// Counterclockwise from its first vertex.
    [[nodiscard]] std::vector<Index> ring_of(std::size_t piece) const;

    /// The pieces' edges, with the region on their left.
    struct Edges {
        std::vector<IndexPair> boundary;

        /// Each in one direction.
        std::vector<IndexPair> diagonals;
    };
    [[nodiscard]] Edges edges(Job& job) const;

    // Each of these takes the job's progress up to `until`.
    [[nodiscard]] Buffer<Triple> monotone_triangles(Job& job, double until) const;
    [[nodiscard]] Buffer<Triple> ears(Job& job, double until) const;
    [[nodiscard]] Buffer<Triple> delaunay_triangles(Job& job, double until) const;
};

}  // namespace planum::detail
