#pragma once

#include <span>
#include <utility>

#include <boost/container/small_vector.hpp>

#include "subdivision/plane_graph.hpp"
#include "subdivision/sweep.hpp"
#include "subdivision/sweep_subset.hpp"

namespace planum::detail {

/// Builds a `PlaneGraph` of the strands that a client of a sweep chooses. It needs one call for each event.
class Tracer {
public:
    explicit Tracer(const Sweep& sweep);

    /// For a bend whose outgoing strand is chosen just if its incoming one was.
    void follow_bend();

    /// `chosen` has outgoing strands, from the bottom up, and each is the last of its bundle.
    ///
    /// Returns whether the event is a vertex, and so the strands are new edges. It is none if no edge gets
    /// there and `keep_isolated` is false, or if it is a crossing that just one edge runs straight through.
    bool trace(std::span<const Strand> chosen, bool keep_isolated = false);

    [[nodiscard]] PlaneGraph finish() && { return std::move(graph_); }

private:
    struct OpenEdge {
        Index edge = no_index;

        /// The input vertex that its strand runs to.
        Index heading = no_index;
    };

    Index add_vertex(Index edge_below);
    Index add_edge(Index from);
    void join_at_vertex(std::span<const Strand> chosen);

    const Sweep& sweep_;
    SweepSubset<OpenEdge> open_;
    boost::container::small_vector<OpenEdge, 8> arrived_;
    PlaneGraph graph_;
};

}  // namespace planum::detail
