#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <planum/core/buffer.hpp>
#include <planum/core/index.hpp>
#include <planum/core/jagged.hpp>
#include <planum/core/point.hpp>
#include <planum/core/shapes.hpp>

namespace planum {

/// A division of the plane into vertices, edges and faces: a doubly connected edge list.
///
/// Vertices are in lexicographic order. Edge e is the half-edges 2e, which runs from its lower vertex to its
/// higher, and 2e + 1, which runs back. A half-edge has its face on its left. Face 0 is the unbounded one.
class Subdivision {
public:
    /// The arrays behind the accessors, for code that builds or stores a subdivision.
    struct Arrays {
        Buffer<Point2> points{};
        Buffer<Index> leaving{};
        Buffer<Index> origins{};
        Buffer<Index> next{};
        Buffer<Index> previous{};
        Buffer<Index> faces{};
        Jagged<Index> sources{};
        Jagged<Index> boundaries = {{0, 0}, {}};
        Jagged<Index> isolated_vertices = {{0, 0}, {}};

        friend bool operator==(const Arrays&, const Arrays&) = default;
    };

    /// The empty plane.
    Subdivision() = default;

    /// Takes the arrays on trust.
    explicit Subdivision(Arrays arrays) : arrays_(std::move(arrays)) {}

    [[nodiscard]] const Arrays& arrays() const { return arrays_; }

    [[nodiscard]] std::size_t vertex_count() const { return arrays_.points.size(); }
    [[nodiscard]] std::size_t edge_count() const { return arrays_.origins.size() / 2; }
    [[nodiscard]] std::size_t face_count() const { return arrays_.boundaries.size(); }

    /// Where each vertex is.
    [[nodiscard]] std::span<const Point2> points() const { return arrays_.points; }

    [[nodiscard]] static constexpr Index twin(Index half_edge) { return half_edge ^ 1; }
    [[nodiscard]] static constexpr Index edge(Index half_edge) { return half_edge / 2; }
    [[nodiscard]] Index origin(Index half_edge) const { return arrays_.origins[half_edge]; }
    [[nodiscard]] Index target(Index half_edge) const { return origin(twin(half_edge)); }
    [[nodiscard]] Index next(Index half_edge) const { return arrays_.next[half_edge]; }
    [[nodiscard]] Index previous(Index half_edge) const { return arrays_.previous[half_edge]; }
    [[nodiscard]] Index face(Index half_edge) const { return arrays_.faces[half_edge]; }

    /// The inputs that an edge is a part of, ascending.
    [[nodiscard]] std::span<const Index> sources(Index edge) const { return arrays_.sources[edge]; }

    /// One half-edge that leaves a vertex, or `no_index` if it is isolated.
    [[nodiscard]] Index leaving(Index vertex) const { return arrays_.leaving[vertex]; }

    /// One half-edge of each cycle that bounds a face: first the outer, which face 0 lacks, then the holes.
    [[nodiscard]] std::span<const Index> boundaries(Index face) const { return arrays_.boundaries[face]; }

    [[nodiscard]] std::span<const Index> isolated_vertices(Index face) const {
        return arrays_.isolated_vertices[face];
    }

    /// The half-edges met by following `next`, from this one. A dangling edge comes once in each direction.
    [[nodiscard]] std::vector<Index> cycle(Index half_edge) const;

    /// The half-edges that leave a vertex, counterclockwise.
    [[nodiscard]] std::vector<Index> around(Index vertex) const;

    /// One shape for each face: its polygon, without the edges that have it on both sides. That of face 0 is
    /// empty. They are valid if the subdivision was rounded. O(n) time.
    [[nodiscard]] Shapes polygons() const;

    friend bool operator==(const Subdivision&, const Subdivision&) = default;

private:
    Arrays arrays_;
};

}  // namespace planum
