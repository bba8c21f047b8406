#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <planum/core/error.hpp>
#include <planum/core/polygon.hpp>
#include <planum/subdivision/crossings.hpp>

#include "core/validate.hpp"
#include "delaunay/corners.hpp"
#include "exact/kernel.hpp"

namespace planum::detail {

/// A ring without its repeated points, and counterclockwise if it is simple.
struct PlainRing {
    Ring corners;

    /// For each corner, its first position in the given ring.
    std::vector<Index> rows;

    /// @throws InvalidInput if it is not finite, or has fewer than three corners.
    explicit PlainRing(std::span<const Point2> ring) {
        require_within_limit(ring.size());
        require_finite(ring);
        while (ring.size() > 1 && ring.back() == ring.front()) ring = ring.first(ring.size() - 1);
        for (Index row = 0; row < ring.size(); ++row) {
            if (row > 0 && ring[row] == ring[row - 1]) continue;
            corners.push_back(ring[row]);
            rows.push_back(row);
        }
        if (size() < 3) throw InvalidInput("the ring has fewer than three corners");
        if (turn_at(static_cast<Index>(std::ranges::min_element(corners) - corners.begin())) !=
            Sign::negative)
            return;
        std::ranges::reverse(corners);
        std::ranges::reverse(rows);
    }

    [[nodiscard]] Index size() const { return static_cast<Index>(corners.size()); }
    [[nodiscard]] Index before(Index corner) const { return (corner == 0 ? size() : corner) - 1; }
    [[nodiscard]] Index after(Index corner) const { return corner + 1 == size() ? 0 : corner + 1; }
    [[nodiscard]] Segment2 edge_from(Index corner) const { return {corners[corner], corners[after(corner)]}; }
    [[nodiscard]] Sign turn_at(Index corner) const {
        return exact::side_of(edge_from(corner), corners[before(corner)]);
    }
    [[nodiscard]] Triple as_rows(Triple triangle) const {
        return {rows[triangle[0]], rows[triangle[1]], rows[triangle[2]]};
    }
};

/// @throws InvalidInput unless the ring is simple.
[[nodiscard]] inline PlainRing simple_ring(std::span<const Point2> ring, const Context& context) {
    PlainRing plain(ring);
    if (!is_simple(plain.corners, context)) throw InvalidInput("the ring is not simple");
    return plain;
}

}  // namespace planum::detail
