#pragma once

#include <span>

#include <planum/core/buffer.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

#include "core/job.hpp"

namespace planum::detail {

/// The rows that may be corners of the hull, ascending. Every row left out is strictly inside the hull, and
/// finite. Each point counts as a unit of the job's stage. O(n) time.
/// @throws InvalidInput if it notices a point that is not finite. The caller must check those that remain.
[[nodiscard]] Buffer<Index> cull_interior(std::span<const Point2> points, Job& job);

}  // namespace planum::detail
