#pragma once

#include <span>
#include <vector>

#include "core/random.hpp"
#include "delaunay/corner_mesh.hpp"

namespace planum::detail {

/// Finds the constrained Delaunay triangles on one side of a new segment, in expected linear time (Shewchuk
/// and Brown). It takes the corners out in random order, and puts them back one by one.
///
/// The cavity is a counterclockwise polygon whose last edge is the segment, from which all of it is visible.
class CavityFiller {
public:
    /// The triangles, until the next call. Their vertices are positions in the polygon, and the constraint on
    /// each of its edges is the position where that starts.
    struct Filling {
        std::span<const Triple> triangles;
        std::span<const Triple> facings;
        std::span<const Triple> constraints;

        /// The first corner's number, which the facings count from.
        Index first_corner;
    };

    [[nodiscard]] Filling fill(std::span<const Point2> polygon);

private:
    void choose_order();
    void put_back(Index position);

    /// Its first corners are stand-ins outside the polygon's edges, so they always know the corners inside.
    CornerMesh mesh_;

    std::vector<IndexPair> neighbors_;
    std::vector<Index> order_;
    std::vector<Index> fan_;
    Random random_{0};
};

}  // namespace planum::detail
