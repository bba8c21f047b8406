#pragma once

#include <cstddef>
#include <vector>

#include <planum/core/shapes.hpp>

#include "subdivision/edge_set.hpp"
#include "subdivision/shape_range.hpp"

namespace planum::detail {

/// The rings of some shapes, numbered from 0, for work that must know shells from holes.
class RingRoles {
public:
    explicit RingRoles(ShapeRange shapes) : range_(shapes) {
        shapes.for_each_polygon(
            [&](std::size_t ring_count) { shells_.insert(shells_.end(), ring_count, size()); });
    }

    [[nodiscard]] Index size() const { return static_cast<Index>(shells_.size()); }

    /// The shell of a ring's polygon.
    [[nodiscard]] Index shell_of(Index ring) const { return shells_[ring]; }
    [[nodiscard]] bool is_shell(Index ring) const { return shells_[ring] == ring; }

    /// The source of an edge is its ring.
    [[nodiscard]] EdgeSet edges(Job& job, double until) const {
        EdgeSetBuilder builder(range_.points().size());
        Index next = 0;
        range_.for_each_ring(
            [&](std::span<const Point2> ring, std::size_t /*shape*/) { builder.add_ring(ring, next++); });
        return std::move(builder).finish(job, until);
    }

private:
    ShapeRange range_;
    std::vector<Index> shells_;
};

}  // namespace planum::detail
