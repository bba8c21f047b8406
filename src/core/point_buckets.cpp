#include "core/point_buckets.hpp"

namespace planum::detail {
namespace {

Vector2 half_sides(const Box2& box) { return {box.max.x / 2 - box.min.x / 2, box.max.y / 2 - box.min.y / 2}; }

Axis axis_to_cut(const Box2& box, Vector2 cell, PointOrder order) {
    const bool cut_x = order == PointOrder::spatial ? cell.x >= cell.y : box.min.x < box.max.x;
    return cut_x ? Axis::x : Axis::y;
}

}  // namespace

// The tables are large, and `divide` fills the entries that can be read.
// NOLINTNEXTLINE(*-member-init)
GridBuckets::GridBuckets(const Box2& box, int levels, PointOrder order) : levels_(levels) {
    Vector2 cell = half_sides(box);
    for (int level = 0; level < levels; ++level) {
        const Axis axis = axis_to_cut(box, cell, order);
        (axis == Axis::x ? cell.x : cell.y) /= 2;
        y_bits_ = 2 * y_bits_ + static_cast<unsigned>(axis);
    }
    divide(box, Axis::x, ((1U << levels) - 1) ^ y_bits_);
    divide(box, Axis::y, y_bits_);
}

void GridBuckets::divide(const Box2& box, Axis axis, unsigned bits) {
    const auto slot = static_cast<std::size_t>(axis);
    std::size_t count = 0;
    unsigned subset = 0;
    do {
        bits_of_slab_[slot][count++] = static_cast<std::uint16_t>(subset);
        subset = (subset - bits) & bits;  // The next larger number that has no other bits.
    } while (subset != 0);
    slabs_[slot] = Slabs(coordinate(box.min, axis), coordinate(box.max, axis), count);
}

MedianBuckets::MedianBuckets(std::span<const Point2> points, const Box2& box, PointOrder order)
    : axis_(axis_to_cut(box, half_sides(box), order)) {
    Buffer<Point2> keys(points.size());
    std::ranges::transform(points, keys.begin(), [&](Point2 point) { return with_first(axis_, point); });
    const auto median = keys.begin() + std::ssize(keys) / 2;
    std::nth_element(keys.begin(), median, keys.end());
    median_key_ = *median;
}

}  // namespace planum::detail
