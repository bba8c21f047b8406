#pragma once

#include <span>
#include <vector>

#include <planum/core/point.hpp>

#include "core/job.hpp"

namespace planum::detail {

/// The places that `check_boolean` judges, sorted. The edges are cut wherever others meet them, and each
/// piece gets a point on either side, just beyond the reach of rounding. So only a very thin face has none.
///
/// The edges must have length. Takes the job's progress up to `until`.
[[nodiscard]] std::vector<Point2> probes_beside(std::span<const Segment2> edges, double grid, Job& job,
                                                double until);

}  // namespace planum::detail
