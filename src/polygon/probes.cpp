#include "polygon/probes.hpp"

#include <algorithm>

#include <planum/exact/constructions.hpp>

#include "core/jagged_build.hpp"
#include "core/validate.hpp"
#include "exact/allowance.hpp"
#include "exact/crossing.hpp"
#include "exact/kernel.hpp"
#include "subdivision/box_scan.hpp"

// A probe is judged exactly wherever it lands, so it need not be placed exactly.

namespace planum::detail {
namespace {

/// For each edge, the points between its ends where others meet it.
Jagged<Point2> cuts_of(std::span<const Segment2> edges, Job& job, double until) {
    std::vector<std::pair<Index, Point2>> cuts;
    const auto cut_at_ends = [&](Index edge, const Segment2& other) {
        const auto [low, high] = std::minmax(edges[edge].from, edges[edge].to);
        for (const Point2 end : {other.from, other.to}) {
            if (low < end && end < high && exact::side_of(edges[edge], end) == Sign::zero)
                cuts.emplace_back(edge, end);
        }
    };
    for_each_box_pair(edges, job, until, [&](Index a, Index b) {
        const Contact contact = exact::contact(edges[a], edges[b]);
        if (contact == Contact::crossing) {
            const Point2 point = exact::Crossing::of(edges[a], edges[b]).rounded();
            cuts.insert(cuts.end(), {{a, point}, {b, point}});
        } else if (contact != Contact::disjoint) {
            cut_at_ends(a, edges[b]);
            cut_at_ends(b, edges[a]);
        }
    });
    return group_by_key<Point2>(edges.size(), [&](const auto& add) {
        for (const auto& [edge, point] : cuts) add(edge, point);
    });
}

void probe_edge(const Segment2& edge, std::span<const Point2> cuts, double grid,
                std::vector<Point2>& probes) {
    const auto [from, to] = edge;
    const Axis along = std::abs(to.x - from.x) >= std::abs(to.y - from.y) ? Axis::x : Axis::y;
    std::vector<Point2> stops = {from, to};
    stops.insert(stops.end(), cuts.begin(), cuts.end());
    std::ranges::sort(stops, {}, [&](Point2 point) { return with_first(along, point); });
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());

    // The cuts, the middle and the probe itself are each rounded by up to half a unit.
    const double reach = 1.125 * exact::allowance(edge, grid) + 2 * exact::last_place(edge);
    const Vector2 left = {reach * static_cast<int>(exact::compare(from.y, to.y)),
                          reach * static_cast<int>(exact::compare(to.x, from.x))};
    for (std::size_t i = 1; i < stops.size(); ++i) {
        const auto [x, y] = midpoint(stops[i - 1], stops[i]);
        for (const Point2 probe : {Point2{x + left.x, y + left.y}, Point2{x - left.x, y - left.y}}) {
            if (is_finite(probe)) probes.push_back(probe);
        }
    }
}

}  // namespace

std::vector<Point2> probes_beside(std::span<const Segment2> edges, double grid, Job& job, double until) {
    const Jagged<Point2> cuts = cuts_of(edges, job, job.part_way(until, 0.8));
    std::vector<Point2> probes;
    job.begin_stage(until, edges.size());
    job.in_order(edges.size(), [&](std::size_t edge) { probe_edge(edges[edge], cuts[edge], grid, probes); });

    std::size_t steps = 0;
    std::sort(probes.begin(), probes.end(), [&](Point2 a, Point2 b) {
        job.poll(steps++);
        return a < b;
    });
    probes.erase(std::unique(probes.begin(), probes.end()), probes.end());
    return probes;
}

}  // namespace planum::detail
