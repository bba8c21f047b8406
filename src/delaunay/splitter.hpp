#pragma once

#include <span>
#include <vector>

#include "delaunay/draft.hpp"

namespace planum::detail {

/// Splits constrained edges of a draft, and keeps it constrained Delaunay.
///
/// Next to an input vertex it splits at a distance that is a power of two. Edges that meet there at a small
/// angle then get their vertices side by side, and stop making each other split (Ruppert's concentric
/// shells).
class Splitter {
public:
    explicit Splitter(Draft& draft) : draft_(draft), input_count_(draft.points.size()) {}

    /// Where a vertex was put on an edge.
    struct Place {
        /// The whole edge, or `no_index` for any other vertex.
        Index whole = no_index;

        /// The input vertex that it was measured from, if any, and its distance before rounding.
        Index hub = no_index;
        long double radius = 0;
    };

    [[nodiscard]] Place place_of(Index vertex) const;

    /// Returns false, and changes nothing, if rounding would turn a triangle over.
    /// @throws LimitExceeded past `max_points`.
    [[nodiscard]] bool split(Index corner);

    /// The corners of the last new vertex.
    [[nodiscard]] std::span<const Index> fan() const { return fan_; }

private:
    /// The new vertex's place, and its share of the way from tail to head.
    [[nodiscard]] std::pair<Place, long double> choose(Index corner) const;

    [[nodiscard]] bool fits(Index corner, Point2 point) const;
    void name_halves(Index edge, Index middle);

    Draft& draft_;
    std::size_t input_count_;

    /// In the order of their vertices.
    std::vector<Index> vertices_;
    std::vector<Place> places_;

    std::vector<Index> fan_;
};

}  // namespace planum::detail
