#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <planum/core/box.hpp>
#include <planum/core/index.hpp>

#include "core/point_buckets.hpp"

namespace planum::detail {

/// A region strictly inside the hull of a sample: an open interval of y for each vertical slab.
///
/// A point in the interval has sample points above it and below it, both in slabs to its left and in slabs to
/// its right. One in each quadrant puts it inside their hull. Only comparisons decide, so there is no error.
struct Interior {
    Slabs slabs;
    std::vector<double> floors;
    std::vector<double> ceilings;

    /// `bounds` is the bounding box of the sample, which is finite and not empty.
    Interior(std::span<const Point2> sample, const Box2& bounds, std::size_t slab_count);

    /// False for a point that is not finite: it falls in an end slab, or fails a comparison.
    [[nodiscard]] bool contains(Point2 point) const {
        const int slab = point.x / 2 >= slabs.half_start ? slabs.slab(point.x) : 0;
        return floors[slab] < point.y && point.y < ceilings[slab];
    }
};

/// Writes the rows of the points that `interior` does not contain, counting from `first_row`, and returns how
/// many there are. `rows` has room for all. It uses the widest vectors that the processor has.
std::size_t list_rows_outside(const Interior& interior, std::span<const Point2> points, Index first_row,
                              Index* rows);

}  // namespace planum::detail
