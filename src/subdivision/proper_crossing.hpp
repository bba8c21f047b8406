#pragma once

#include <optional>
#include <span>

#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

#include "core/job.hpp"

namespace planum::detail {

/// Two segments, ascending, whose contact is a `crossing`, if there are any. O(n log n) time, however many
/// touch or overlap. Takes the job's progress up to `until`.
[[nodiscard]] std::optional<IndexPair> any_proper_crossing(std::span<const Segment2> segments, Job& job,
                                                           double until);

}  // namespace planum::detail
