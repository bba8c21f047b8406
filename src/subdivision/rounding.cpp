#include "subdivision/rounding.hpp"

#include <algorithm>
#include <functional>
#include <vector>

#include "core/jagged_build.hpp"
#include "exact/kernel.hpp"
#include "subdivision/taut_string.hpp"

namespace planum::detail {
namespace {

/// The sweep that made a graph, once more. The graph says where each edge goes, so this needs no search.
class Replay {
public:
    /// Where a walk along the sweep line ends.
    const Index end;

    explicit Replay(const PlaneGraph& graph) : end(graph.edge_count()), graph_(graph), links_(end + 1) {
        links_[end] = {end, end};
    }

    /// Passes the next vertex, and returns the nearest edges below it and above it.
    IndexPair pass(Index vertex) {
        const Index lower = std::min(graph_.edges_below[vertex], end);
        Index upper = beyond(lower, Side::above);
        while (upper != end && graph_.to(upper) == vertex) upper = beyond(upper, Side::above);
        Index last = lower;
        for (; next_edge_ != end && graph_.from(next_edge_) == vertex; last = next_edge_++)
            join(last, next_edge_);
        join(last, upper);
        return {lower, upper};
    }

    [[nodiscard]] Index beyond(Index edge, Side side) const {
        return links_[edge][side == Side::above ? 1 : 0];
    }

private:
    void join(Index lower, Index upper) {
        links_[lower][1] = upper;
        links_[upper][0] = lower;
    }

    const PlaneGraph& graph_;
    Buffer<IndexPair> links_;
    Index next_edge_ = 0;
};

/// True if a sweep of the points would meet the same vertices in the same places, and so no crossing.
bool survives(const PlaneGraph& graph, Job& job) {
    if (std::ranges::count(graph.has_moved, 0) == std::ssize(graph.has_moved)) return true;
    if (std::ranges::adjacent_find(graph.points, std::not_fn(std::less<>())) != graph.points.end())
        return false;

    Replay replay(graph);
    const auto stays = [&](Index vertex, Sign side, Index edge) {
        if (edge == replay.end) return true;
        const auto& moved = graph.has_moved;
        return (moved[vertex] | moved[graph.from(edge)] | moved[graph.to(edge)]) == 0 ||
               exact::side_of(graph.segment(edge), graph.points[vertex]) == side;
    };
    for (Index vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const auto [lower, upper] = replay.pass(vertex);
        if (!stays(vertex, Sign::positive, lower) || !stays(vertex, Sign::negative, upper)) return false;
        job.poll(vertex);
    }
    return true;
}

/// For each edge, the vertices that may be in its way, from left to right.
Jagged<Peg> find_pegs(const PlaneGraph& graph, const exact::Lattice& lattice, Job& job) {
    std::vector<std::pair<Index, Peg>> found;
    Replay replay(graph);
    for (Index vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const auto peg_edges = [&](Index edge, Side side, Side onward) {
            const double sign = side == Side::above ? 1 : -1;
            while (edge != replay.end &&
                   !lattice.is_clear_of(graph.segment(edge), graph.points[vertex], sign)) {
                found.push_back({edge, {vertex, side}});
                edge = replay.beyond(edge, onward);
                Job::poll_current();
            }
        };
        const auto [lower, upper] = replay.pass(vertex);
        peg_edges(lower, Side::above, Side::below);
        peg_edges(upper, Side::below, Side::above);
        job.poll(vertex);
    }
    return group_by_key<Peg>(graph.edge_count(), [&](const auto& add) {
        for (const auto& [edge, peg] : found) add(edge, peg);
    });
}

EdgeSet reroute(const PlaneGraph& graph, const exact::Lattice& lattice, Job& job) {
    const Jagged<Peg> pegs = find_pegs(graph, lattice, job);
    TautString string(graph.points);
    return EdgeSet::connect(rank_points(graph.points, job), [&](const auto& add) {
        for (Index edge = 0; edge < graph.edge_count(); ++edge) {
            Index from = graph.from(edge);
            for (const Index to : string.pull(from, pegs[edge], graph.to(edge))) {
                add(std::exchange(from, to), to, edge);
            }
            job.poll(edge);
        }
    });
}

}  // namespace

std::optional<EdgeSet> round_graph(PlaneGraph& graph, const exact::Lattice& lattice, Job& job) {
    for (Index vertex = 0; vertex < graph.vertex_count() && !lattice.is_all_doubles(); ++vertex) {
        Point2& point = graph.points[vertex];
        const Point2 before = std::exchange(point, lattice.nearest(point));
        if (point != before) graph.has_moved[vertex] = 1;
    }
    if (survives(graph, job)) return std::nullopt;
    return reroute(graph, lattice, job);
}

}  // namespace planum::detail
