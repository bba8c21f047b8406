#pragma once

#include <optional>

#include "core/job.hpp"
#include "exact/lattice.hpp"
#include "subdivision/edge_set.hpp"
#include "subdivision/plane_graph.hpp"

namespace planum::detail {

/// Moves a graph's vertices onto a lattice. Returns none if straight edges between them still draw the graph.
///
/// Otherwise it returns edges to sweep instead, whose sources are the graph's edges. Each of those is pulled
/// taut between the vertices above it and below it, so the new edges may touch and overlap but never cross
/// (Milenkovic's shortest-path rounding; see docs/exactness.md). No vertex is added or moved further.
[[nodiscard]] std::optional<EdgeSet> round_graph(PlaneGraph& graph, const exact::Lattice& lattice, Job& job);

}  // namespace planum::detail
