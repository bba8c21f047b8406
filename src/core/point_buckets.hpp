#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include <planum/core/box.hpp>

#include "core/point_sort.hpp"
#include "core/slabs.hpp"

// The two ways in which one pass of the point sort deals points into buckets. A bucket is one
// or more slots, and equal points share a slot.

namespace planum::detail {

/// The cells of a grid over a box, numbered as the leaves of a kd-tree that halves one side at each level.
class GridBuckets {
public:
    /// For so many points. The spatial order halves the longer side, and the lexicographic one halves x
    /// unless the box has no width.
    GridBuckets(const Box2& box, std::size_t point_count, PointOrder order);

    [[nodiscard]] int levels() const { return levels_; }
    [[nodiscard]] std::size_t count() const { return std::size_t{1} << levels_; }

    /// A cell that is meant as a leaf has several slots along x, which leaves its points nearly sorted.
    [[nodiscard]] std::size_t slots_per_bucket() const { return std::size_t{1} << slot_levels_; }

    [[nodiscard]] unsigned slot(Point2 point) const {
        return bits_of_slab_[0][slabs_[0].slab(point.x)] | bits_of_slab_[1][slabs_[1].slab(point.y)];
    }

    /// The node that separates two buckets, in a tree whose root has the given depth.
    [[nodiscard]] Cut cut_between(unsigned first, unsigned second, int depth) const {
        const int bit = 31 - std::countl_zero(first ^ second);
        return {depth + levels_ - 1 - bit, static_cast<Axis>((y_bits_ >> bit) & 1)};
    }

    /// Whether one bucket takes most of the sample.
    [[nodiscard]] bool crowds(std::span<const Point2> sample) const;

private:
    static constexpr int max_levels = 9;
    static constexpr int leaf_slot_levels = 5;

    void divide(const Box2& box, Axis axis, unsigned bits);

    int levels_;
    int slot_levels_;
    unsigned y_bits_ = 0;  // The bits of a bucket's number that stand for cuts of y.
    std::array<Slabs, 2> slabs_;
    std::array<Buffer<std::uint16_t>, 2> bits_of_slab_;
};

/// The points below the median along an axis, those equal to it, and those above.
class MedianBuckets {
public:
    MedianBuckets(std::span<const Point2> points, const Box2& box, PointOrder order);

    [[nodiscard]] static int levels() { return 2; }
    [[nodiscard]] static std::size_t count() { return 3; }
    [[nodiscard]] static std::size_t slots_per_bucket() { return 1; }

    [[nodiscard]] unsigned slot(Point2 point) const {
        const Point2 key = with_first(axis_, point);
        const bool by_first = key.x != median_key_.x;
        const double value = by_first ? key.x : key.y;
        const double median = by_first ? median_key_.x : median_key_.y;
        return static_cast<unsigned>(value >= median) + static_cast<unsigned>(value > median);
    }

    [[nodiscard]] Cut cut_between(unsigned first, unsigned /*second*/, int depth) const {
        return {depth + static_cast<int>(first), axis_};
    }

private:
    Axis axis_;
    Point2 median_key_{};
};

}  // namespace planum::detail
