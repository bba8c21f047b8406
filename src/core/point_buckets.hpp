#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include <planum/core/box.hpp>

#include "core/point_sort.hpp"

// The two ways in which one pass of the point sort deals points into buckets. Equal points share a bucket.

namespace planum::detail {

/// Divides an interval into equal slabs, to within rounding. It never reverses the order of two numbers,
/// which is all that exactness needs of it.
struct Slabs {
    double half_start = 0;
    double scale = 0;
    double last = 0;

    Slabs() = default;

    // Working in halves keeps the length of any interval finite.
    Slabs(double start, double end, std::size_t count)
        : half_start(start / 2),
          scale(std::min(static_cast<double>(count) / std::abs(end / 2 - half_start),
                         std::numeric_limits<double>::max())),
          last(static_cast<double>(count - 1)) {}

    /// The value must not be below the interval's start.
    [[nodiscard]] int slab(double value) const {
        return static_cast<int>(std::min(last, (value / 2 - half_start) * scale));
    }
};

/// The cells of a grid over a box, numbered as the leaves of a kd-tree that halves one side at each level.
class GridBuckets {
public:
    static constexpr int max_levels = 11;

    /// The spatial order halves the longer side. The lexicographic one halves x, unless the box has no width.
    GridBuckets(const Box2& box, int levels, PointOrder order);

    [[nodiscard]] int levels() const { return levels_; }
    [[nodiscard]] std::size_t count() const { return std::size_t{1} << levels_; }

    [[nodiscard]] unsigned bucket(Point2 point) const {
        return bits_of_slab_[0][slabs_[0].slab(point.x)] | bits_of_slab_[1][slabs_[1].slab(point.y)];
    }

    /// The node that separates two buckets, in a tree whose root has the given depth.
    [[nodiscard]] Cut cut_between(unsigned first, unsigned second, int depth) const {
        const int bit = 31 - std::countl_zero(first ^ second);
        return {depth + levels_ - 1 - bit, static_cast<Axis>((y_bits_ >> bit) & 1)};
    }

private:
    void divide(const Box2& box, Axis axis, unsigned bits);

    int levels_;
    unsigned y_bits_ = 0;  // The bits of a bucket's number that stand for cuts of y.
    std::array<Slabs, 2> slabs_;
    std::array<std::array<std::uint16_t, std::size_t{1} << max_levels>, 2> bits_of_slab_;
};

/// The points below the median along an axis, those equal to it, and those above.
class MedianBuckets {
public:
    MedianBuckets(std::span<const Point2> points, const Box2& box, PointOrder order);

    [[nodiscard]] static int levels() { return 2; }
    [[nodiscard]] static std::size_t count() { return 3; }

    [[nodiscard]] unsigned bucket(Point2 point) const {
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
