#pragma once

#include <span>
#include <vector>

#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

#include "core/job.hpp"

namespace planum::detail {

/// `convex_hull` by Andrew's monotone chain, which takes the job's progress to its end. O(n log n) time.
/// The points must be finite.
[[nodiscard]] std::vector<Index> andrew_hull(std::span<const Point2> points, Job& job);

}  // namespace planum::detail
