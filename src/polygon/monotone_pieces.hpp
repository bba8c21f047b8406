#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include <planum/core/jagged.hpp>
#include <planum/core/polygon.hpp>

#include "core/job.hpp"
#include "subdivision/edge_set.hpp"

namespace planum::detail {

enum class Chain : std::uint8_t { lower, upper };

/// A vertex of a monotone polygon. The first and the last are on both chains, whatever they say.
struct Step {
    Index vertex;
    Chain chain;
};

/// Cuts what some shapes cover into monotone pieces, each a list of steps from left to right. None unless
/// each edge is a part of the boundary, and none cross or overlap. Takes the job's progress up to `until`.
[[nodiscard]] std::optional<Jagged<Step>> monotone_pieces(const EdgeSet& edges, std::size_t shape_count,
                                                          FillRule fill, Job& job, double until);

}  // namespace planum::detail
