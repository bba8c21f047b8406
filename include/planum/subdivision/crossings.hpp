#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <planum/core/buffer.hpp>
#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/jagged.hpp>
#include <planum/core/point.hpp>

// Segments are closed, so those that touch or overlap meet too, and one of zero length is a point. Each
// function throws InvalidInput for the first row that is not finite, and LimitExceeded if the segments have
// more than `max_points` ends.

namespace planum {

enum class CrossingAlgorithm : std::uint8_t {
    automatic,        ///< A grid, if that takes linear work. Otherwise the sweep.
    bentley_ottmann,  ///< The plane sweep.
};

struct CrossingOptions {
    CrossingAlgorithm algorithm = CrossingAlgorithm::automatic;
    Context context{};
};

/// Two segments that meet, if any do: the lowest two at the lexicographically smallest such point.
/// O(n log n) time, however many pairs meet (Shamos and Hoey).
[[nodiscard]] std::optional<IndexPair> any_crossing(std::span<const Segment2> segments,
                                                    const Context& context = {});

/// Whether a ring has three or more corners, and never crosses or touches itself. A point that repeats the
/// one before it is no fault. O(n log n) time.
[[nodiscard]] bool is_simple(std::span<const Point2> ring, const Context& context = {});

/// Every pair {i, j} of segments that meet, with i < j, sorted. O((n + k) log n) time for k pairs.
[[nodiscard]] std::vector<IndexPair> crossing_pairs(std::span<const Segment2> segments,
                                                    const CrossingOptions& options = {});

/// The distinct points where segments meet, in lexicographic order. An overlap gives its two ends.
class CrossingPoints {
public:
    /// The arrays behind the accessors, for code that builds or stores the result.
    struct Arrays {
        Buffer<Point2> points{};
        Jagged<Index> segments{};

        friend bool operator==(const Arrays&, const Arrays&) = default;
    };

    CrossingPoints() = default;

    /// Takes the arrays on trust. `check_crossing_points` verifies them.
    explicit CrossingPoints(Arrays arrays) : arrays_(std::move(arrays)) {}

    [[nodiscard]] const Arrays& arrays() const { return arrays_; }

    [[nodiscard]] std::size_t size() const { return arrays_.points.size(); }

    /// The nearest doubles. Two points that differ may have the same ones.
    [[nodiscard]] std::span<const Point2> points() const { return arrays_.points; }

    /// All the segments through one exact point, ascending.
    [[nodiscard]] std::span<const Index> segments(std::size_t point) const { return arrays_.segments[point]; }

    friend bool operator==(const CrossingPoints&, const CrossingPoints&) = default;

private:
    Arrays arrays_;
};

/// O((n + k) log n) time, where k is the total length of the lists of segments.
[[nodiscard]] CrossingPoints crossing_points(std::span<const Segment2> segments,
                                             const CrossingOptions& options = {});

}  // namespace planum
