#pragma once

#include <span>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>
#include <planum/core/verdict.hpp>
#include <planum/subdivision/crossings.hpp>

// Each checker tests every two segments whose boxes meet, which is O(n^2) time at worst.

namespace planum {

[[nodiscard]] Verdict check_crossing_pairs(std::span<const Segment2> segments,
                                           std::span<const IndexPair> pairs, const Context& context = {});

[[nodiscard]] Verdict check_crossing_points(std::span<const Segment2> segments, const CrossingPoints& points,
                                            const Context& context = {});

[[nodiscard]] Verdict check_red_blue_pairs(std::span<const Segment2> red, std::span<const Segment2> blue,
                                           std::span<const IndexPair> pairs, const Context& context = {});

}  // namespace planum
