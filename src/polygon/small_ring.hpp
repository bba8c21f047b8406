#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include <planum/core/point.hpp>
#include <planum/exact/sign.hpp>

namespace planum::detail {

/// A set of edges or corners of a small ring, one bit for each.
using SmallSet = std::uint32_t;

/// Takes the lowest member out of a set that has one.
[[nodiscard]] inline unsigned take_lowest(SmallSet& set) {
    const auto lowest = static_cast<unsigned>(std::countr_zero(set));
    set &= set - 1;
    return lowest;
}

/// A ring with so few corners that testing all pairs of edges, several at a time, is faster than a sweep.
class SmallRing {
public:
    static constexpr std::size_t capacity = 32;

    /// Takes the ring without its repeated points. Returns false unless it fits and is simple.
    /// Rings that are to be compared need the same `origin`, which should be near them.
    [[nodiscard]] bool assign(std::span<const Point2> ring, Point2 origin);

    [[nodiscard]] unsigned size() const { return size_; }
    [[nodiscard]] std::span<const Point2> corners() const { return {corners_.data(), size_}; }

    /// It starts at the corner with the same number.
    [[nodiscard]] Segment2 edge(unsigned edge) const { return {corners_[edge], corners_[edge + 1]}; }

    /// The lexicographically smallest corner.
    [[nodiscard]] unsigned first_corner() const { return first_corner_; }

    /// Positive if it runs counterclockwise.
    [[nodiscard]] Sign orientation() const { return orientation_; }

    /// Every edge that may meet an edge of any ring, and few others.
    [[nodiscard]] SmallSet edges_near(const SmallRing& other, unsigned edge) const;

    /// For a point that is not on the ring.
    [[nodiscard]] bool contains(Point2 point) const;

private:
    static constexpr std::size_t lanes = 4;

    void find_boxes(Point2 origin);
    [[nodiscard]] bool is_simple() const;

    unsigned size_ = 0;
    unsigned first_corner_ = 0;
    Sign orientation_ = Sign::zero;

    /// The first comes again at the end.
    std::array<Point2, capacity + 1> corners_;

    // The boxes of the edges. Rounding keeps their order, so those that meet still do.
    std::array<float, capacity> left_;
    std::array<float, capacity> right_;
    std::array<float, capacity> bottom_;
    std::array<float, capacity> top_;
};

}  // namespace planum::detail
