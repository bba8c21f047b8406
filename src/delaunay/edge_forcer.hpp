#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "delaunay/cavity.hpp"
#include "delaunay/corner_mesh.hpp"

namespace planum::detail {

/// Makes segments between vertices into edges of a convex mesh, and keeps that constrained Delaunay.
class EdgeForcer {
public:
    /// The mesh must have triangles.
    explicit EdgeForcer(CornerMesh& mesh);

    /// Says that a segment will end at the vertex, which makes that a slower place to start from.
    void expect(Index vertex) { ++vertices_[vertex].degree; }

    /// The ends, in the order that is quicker to walk in.
    [[nodiscard]] IndexPair easier_way(IndexPair ends) const {
        return vertices_[ends[0]].degree <= vertices_[ends[1]].degree ? ends : IndexPair{ends[1], ends[0]};
    }

    enum class Outcome : std::uint8_t { clear, crosses_constraint, too_long };

    /// Walks along a segment as far as the next vertex on it, across at most so many edges.
    [[nodiscard]] Outcome walk(Index from, Index to, std::size_t most_edges = SIZE_MAX);

    /// Where a clear walk ended.
    [[nodiscard]] Index reached() const { return reached_; }

    /// Makes a clear walk an edge, and returns a corner opposite that.
    Index force();

    /// The triangles that `force` replaced.
    [[nodiscard]] std::span<const Index> changed() const { return crossed_; }

private:
    struct Vertex {
        Index corner = no_index;
        Index degree = 0;
    };

    /// An edge of a cavity.
    struct Rim {
        Index corner;
        Index tail = no_index;
        CornerMesh::Link link{};

        /// Where an edge dangles into the cavity, the position of its other side.
        Index twin = no_index;
    };

    /// The corner at `from` whose angle holds the direction, sides included.
    [[nodiscard]] Index corner_toward(Index from, Point2 target) const;

    void detach(std::vector<Rim>& rims);

    /// Returns the corner opposite the segment, which runs from `end` to the first rim's tail.
    Index refill(std::vector<Rim>& rims, Index end, std::span<const Index> triangles);

    CornerMesh& mesh_;
    std::vector<Vertex> vertices_;

    Index start_ = no_index;
    Index reached_ = no_index;

    /// A corner opposite the walk, if that is an edge already.
    Index existing_ = no_index;

    std::vector<Index> crossed_;
    std::vector<Rim> right_;
    std::vector<Rim> left_;
    std::vector<Point2> polygon_;
    CavityFiller filler_;
};

}  // namespace planum::detail
