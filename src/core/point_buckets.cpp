#include "core/point_buckets.hpp"

#include <algorithm>

namespace planum::detail {
namespace {

Vector2 half_sides(const Box2& box) { return {box.max.x / 2 - box.min.x / 2, box.max.y / 2 - box.min.y / 2}; }

Axis axis_to_cut(const Box2& box, Vector2 cell, PointOrder order) {
    const bool cut_x = order == PointOrder::spatial ? cell.x >= cell.y : box.min.x < box.max.x;
    return cut_x ? Axis::x : Axis::y;
}

}  // namespace

GridBuckets::GridBuckets(const Box2& box, std::size_t point_count, PointOrder order) {
    // Enough levels for leaves of 10 to 20 points, shared evenly among as few passes as can have them.
    constexpr std::size_t most_per_cell = 20;
    const auto wanted = static_cast<int>(std::bit_width(point_count / most_per_cell));
    const int passes = (wanted + max_levels - 1) / max_levels;
    levels_ = (wanted + passes - 1) / passes;
    slot_levels_ = passes == 1 ? leaf_slot_levels : 0;

    Vector2 cell = half_sides(box);
    for (int level = 0; level < levels_; ++level) {
        const Axis axis = axis_to_cut(box, cell, order);
        (axis == Axis::x ? cell.x : cell.y) /= 2;
        y_bits_ = 2 * y_bits_ + static_cast<unsigned>(axis);
    }
    const unsigned all_bits = (1U << (levels_ + slot_levels_)) - 1;
    divide(box, Axis::x, all_bits ^ (y_bits_ << slot_levels_));
    divide(box, Axis::y, y_bits_ << slot_levels_);
}

void GridBuckets::divide(const Box2& box, Axis axis, unsigned bits) {
    Buffer<std::uint16_t>& table = bits_of_slab_[static_cast<std::size_t>(axis)];
    table.resize(std::size_t{1} << std::popcount(bits));
    unsigned subset = 0;
    for (std::uint16_t& entry : table) {
        entry = static_cast<std::uint16_t>(subset);
        subset = (subset - bits) & bits;  // The next larger number that has no other bits.
    }
    slabs_[static_cast<std::size_t>(axis)] =
        Slabs(coordinate(box.min, axis), coordinate(box.max, axis), table.size());
}

bool GridBuckets::crowds(std::span<const Point2> sample) const {
    // Boyer and Moore's vote. A bucket with two thirds of the sample ends with a lead of a third.
    unsigned leader = 0;
    std::size_t lead = 0;
    for (const Point2 point : sample) {
        const unsigned bucket = slot(point) >> slot_levels_;
        if (lead == 0) leader = bucket;
        lead = bucket == leader ? lead + 1 : lead - 1;
    }
    return lead > sample.size() / 3;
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
