#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

#include "core/slabs.hpp"

namespace planum::detail {

/// A region strictly inside the hull of a sample: in each column of a grid, the rows between two.
///
/// A point there has sample points in higher and in lower rows, both in columns to its left and in columns to
/// its right. One in each quadrant puts it inside their hull. Only order decides, so there is no error.
struct Interior {
    static constexpr int row_bits = 15;
    static constexpr int last_row = (1 << row_bits) - 1;

    Slabs columns;
    Slabs rows;

    /// For each column, the row above the region times 2^row_bits, plus the row below it. One word holds
    /// both, since fetching it is what a vector is slowest at.
    std::vector<std::int32_t> limits;

    /// The sample must be finite, and not empty.
    Interior(std::span<const Point2> sample, std::size_t column_count);

    /// False for a point that is not finite, which falls in a first or last slab.
    [[nodiscard]] bool contains(Point2 point) const {
        const std::int32_t limit = limits[columns.nearest_slab(point.x)];
        const int row = rows.nearest_slab(point.y);
        return (limit & last_row) < row && row < (limit >> row_bits);
    }
};

/// Writes the positions of the points that `interior` does not contain, and returns how many there are.
/// `positions` has room for all. It uses the widest vectors that the processor has.
std::size_t list_outside(const Interior& interior, std::span<const Point2> points, Index* positions);

}  // namespace planum::detail
