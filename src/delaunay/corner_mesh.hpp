#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include <planum/core/buffer.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

#include "core/job.hpp"
#include "delaunay/corners.hpp"

namespace planum::detail {

/// A triangulation that is edited in place. Corner k of triangle t is 3t + k, and also names the edge
/// opposite it, which runs counterclockwise from its `tail` to its `head`.
struct CornerMesh {
    Buffer<Point2> points{};
    Buffer<Triple> triangles{};

    /// For each corner, the one across its edge, or `no_index`.
    Buffer<Triple> facings{};

    /// For each corner, the caller's name for a constraint on its edge, or `no_index`.
    Buffer<Triple> constraints{};

    /// What lies across an edge.
    struct Link {
        Index facing = no_index;
        Index constraint = no_index;
    };

    /// Without constraints.
    /// @throws InvalidInput if two triangles lie on the same side of an edge.
    [[nodiscard]] static CornerMesh of(Buffer<Point2> points, Buffer<Triple> triangles, Job& job);

    [[nodiscard]] Index corner_count() const { return static_cast<Index>(3 * triangles.size()); }

    [[nodiscard]] Index vertex(Index corner) const { return flat(triangles)[corner]; }
    [[nodiscard]] Index tail(Index corner) const { return vertex(next_corner(corner)); }
    [[nodiscard]] Index head(Index corner) const { return vertex(previous_corner(corner)); }
    [[nodiscard]] Point2 point(Index corner) const { return points[vertex(corner)]; }
    [[nodiscard]] Segment2 edge(Index corner) const { return {points[tail(corner)], points[head(corner)]}; }

    [[nodiscard]] Index facing(Index corner) const { return flat(facings)[corner]; }
    [[nodiscard]] Index constraint(Index corner) const { return flat(constraints)[corner]; }
    [[nodiscard]] Link link(Index corner) const { return {facing(corner), constraint(corner)}; }

    /// Whether the edge has no constraint, and a triangle on both sides.
    [[nodiscard]] bool is_free(Index corner) const {
        return constraint(corner) == no_index && facing(corner) != no_index;
    }

    /// Sets both sides of the edge.
    void glue(Index corner, Link link) {
        flat(facings)[corner] = link.facing;
        flat(constraints)[corner] = link.constraint;
        if (link.facing == no_index) return;
        flat(facings)[link.facing] = corner;
        flat(constraints)[link.facing] = link.constraint;
    }

    /// Returns its first corner. Its edges are for the caller to glue.
    Index add_triangle(Triple vertices) {
        triangles.push_back(vertices);
        facings.emplace_back();
        constraints.emplace_back();
        return corner_count() - 3;
    }

    /// Turns the edge within its two triangles, and returns the two corners that the corner's vertex then
    /// has.
    IndexPair flip(Index corner);

    /// Each puts a vertex in, and adds its corners to `fan`. The new triangles come last, and on an edge the
    /// one on the corner's side first. The halves of an edge keep its constraint.
    void split_triangle(Index triangle, Index inner, std::vector<Index>& fan);
    void split_edge(Index corner, Index middle, std::vector<Index>& fan);

    /// Whether the edge is free, and the circle on one side holds the vertex on the other. Ties go as in
    /// `delaunay`.
    [[nodiscard]] bool should_flip(Index corner) const;

    /// Lawson's flips, until no edge should flip. Only those of the given corners may at first. `flipped`
    /// gets a corner of each triangle that changes.
    void flip_until_delaunay(std::vector<Index>& corners, std::vector<Index>* flipped = nullptr);
};

/// For each corner of the triangles, the one that it faces. O(n log n) time.
/// @throws InvalidInput if two triangles lie on the same side of an edge.
[[nodiscard]] Buffer<Triple> find_facings(std::span<const Triple> triangles, std::size_t vertex_count,
                                          Job& job);

/// Turns facing corners into neighbouring triangles.
[[nodiscard]] Buffer<Triple> to_neighbors(Buffer<Triple> facings, Job& job);

}  // namespace planum::detail
