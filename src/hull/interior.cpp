#include "hull/interior.hpp"

#include <algorithm>

#include "core/bounds.hpp"

namespace planum::detail {
namespace {

/// The lowest and the highest row of some points. With no points, no row lies between them.
struct RowSpan {
    int lowest = Interior::last_row;
    int highest = 0;

    void include(RowSpan span) { *this = {std::min(lowest, span.lowest), std::max(highest, span.highest)}; }
};

}  // namespace

Interior::Interior(std::span<const Point2> sample, std::size_t column_count) : limits(column_count) {
    const Box2 bounds = bounds_of(sample);
    columns = Slabs(bounds.min.x, bounds.max.x, column_count);
    rows = Slabs(bounds.min.y, bounds.max.y, last_row + 1);

    std::vector<RowSpan> within(column_count);
    for (const Point2 point : sample) {
        const int row = rows.slab(point.y);
        within[columns.slab(point.x)].include({row, row});
    }
    std::vector<RowSpan> to_the_right(column_count);
    for (std::size_t column = column_count - 1; column > 0; --column) {
        to_the_right[column - 1] = to_the_right[column];
        to_the_right[column - 1].include(within[column]);
    }
    RowSpan to_the_left;
    for (std::size_t column = 0; column < column_count; ++column) {
        const int below = std::max(to_the_left.lowest, to_the_right[column].lowest);
        const int above = std::min(to_the_left.highest, to_the_right[column].highest);
        limits[column] = (above << row_bits) + below;
        to_the_left.include(within[column]);
    }
}

}  // namespace planum::detail
