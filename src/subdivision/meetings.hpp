#pragma once

#include <optional>
#include <span>
#include <vector>

#include <planum/subdivision/crossings.hpp>

#include "core/job.hpp"

// The two ways to find where segments meet. Both take the job's progress up to 0.9.

namespace planum::detail {

/// Which pairs are wanted.
struct Colours {
    /// If set, only those of a segment below this index and one that is not.
    std::optional<Index> first_blue{};

    [[nodiscard]] bool pair_up(Index a, Index b) const {
        return !first_blue || (a < *first_blue) != (b < *first_blue);
    }
};

/// Each pair comes once, in no order.
[[nodiscard]] Buffer<IndexPair> pairs_by_sweep(std::span<const Segment2> segments, Colours colours, Job& job);
[[nodiscard]] CrossingPoints points_by_sweep(std::span<const Segment2> segments, Job& job);
[[nodiscard]] std::optional<IndexPair> first_pair_by_sweep(std::span<const Segment2> segments, Job& job);

/// None if the segments are too long or too crowded for a grid to take linear work.
[[nodiscard]] std::optional<Buffer<IndexPair>> pairs_by_grid(std::span<const Segment2> segments,
                                                             Colours colours, Job& job);
[[nodiscard]] std::optional<CrossingPoints> points_by_grid(std::span<const Segment2> segments, Job& job);

}  // namespace planum::detail
