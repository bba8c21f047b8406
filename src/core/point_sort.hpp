#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include <planum/core/box.hpp>
#include <planum/core/buffer.hpp>
#include <planum/core/index.hpp>

#include "core/job.hpp"

namespace planum::detail {

/// What lies between two successive points of a spatial sort: a node of its kd-tree, or nothing.
///
/// Of the cuts within a subtree, its root is the smallest. Along the root's axis, with ties going by the
/// other axis, the subtree's points before the root are all smaller than those after.
class Cut {
public:
    Cut() = default;
    constexpr Cut(int depth, Axis axis)
        : code_(static_cast<std::int16_t>(2 * depth + static_cast<int>(axis))) {}

    /// Between two points of one leaf. It is larger than any real cut.
    [[nodiscard]] static constexpr Cut none() { return {0x3FFF, Axis::x}; }

    /// Before a point that equals the one before it. Sorting removes these.
    [[nodiscard]] static constexpr Cut repeat() { return {0x3FFF, Axis::y}; }

    [[nodiscard]] constexpr Axis axis() const { return static_cast<Axis>(code_ % 2); }

    /// The position of the smallest.
    [[nodiscard]] static std::size_t root_of(std::span<const Cut> cuts);

    friend constexpr bool operator==(Cut, Cut) = default;
    friend constexpr bool operator<(Cut a, Cut b) { return a.code_ < b.code_; }

private:
    std::int16_t code_;
};

/// The distinct points of an input, copied in a new order.
struct SortedPoints {
    Buffer<Point2> points;

    /// For each point, the lowest input row that has it.
    Buffer<Index> rows;

    /// For each point but the first, the cut before it.
    Buffer<Cut> cuts;

    /// Each row that was left out, and the lowest row that equals it.
    std::vector<std::array<Index, 2>> repeats;
};

enum class PointOrder : std::uint8_t {
    /// By x, then by y.
    lexicographic,

    /// The leaves of a kd-tree of O(log n) depth with nearly square cells, each leaf in lexicographic order.
    spatial,
};

/// The most points in a leaf of the spatial order.
inline constexpr std::size_t max_leaf_size = 40;

/// Sorts finite points by radix, with a guard that keeps the time at O(n log n) however they cluster.
/// `bounds` is their bounding box. Each point counts as a unit of the job's stage.
[[nodiscard]] SortedPoints sort_points(std::span<const Point2> points, const Box2& bounds, PointOrder order,
                                       Job& job);

/// The distinct points of an input in lexicographic order, and the position among them of each row.
struct RankedPoints {
    Buffer<Point2> points;
    Buffer<Index> ranks;
};

/// The points must be finite. Each counts as a unit of the job's stage.
[[nodiscard]] RankedPoints rank_points(std::span<const Point2> points, Job& job);

}  // namespace planum::detail
