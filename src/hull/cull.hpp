#pragma once

#include <optional>
#include <span>

#include <planum/core/buffer.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

#include "core/job.hpp"

namespace planum::detail {

/// Some points of an input, in order, and their rows.
struct Candidates {
    Buffer<Point2> points;
    Buffer<Index> rows;
};

/// The points that may be corners of the hull. Every point left out is strictly inside it. Returns none if
/// the input is too small or too hollow for that to pay. Each point counts as a unit of the job's stage.
/// O(n) time.
/// @throws InvalidInput for the first point that is not finite, in either case.
[[nodiscard]] std::optional<Candidates> cull_interior(std::span<const Point2> points, Job& job);

}  // namespace planum::detail
