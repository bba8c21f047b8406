// Chooses the triangles of a draft that are in a domain.

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include <planum/core/error.hpp>
#include <planum/delaunay/locator.hpp>

#include "core/validate.hpp"
#include "delaunay/draft.hpp"

namespace planum::detail {
namespace {

/// Gives a label to all the triangles without one that can be reached from the first.
void flood(const Draft& draft, Index first, Index label, Buffer<Index>& labels) {
    if (first == no_index || labels[first] != no_index) return;
    labels[first] = label;
    for (std::vector<Index> open = {first}; !open.empty();) {
        const Index triangle = open.back();
        open.pop_back();
        for (Index corner = 3 * triangle; corner < 3 * triangle + 3; ++corner) {
            if (!draft.is_free(corner) || labels[draft.facing(corner) / 3] != no_index) continue;
            open.push_back(draft.facing(corner) / 3);
            labels[open.back()] = label;
        }
        Job::poll_current();
    }
}

/// What the winding number gains across an edge, into the corner's triangle.
int step_into(const Draft& draft, Index corner) {
    if (draft.constraint(corner) == no_index) return 0;
    const auto& [ends, whole] = draft.edges[draft.constraint(corner)];
    return ends[0] == draft.tail(corner) ? draft.windings[whole] : -draft.windings[whole];
}

/// Rings are closed if as many edges leave each vertex as arrive, or for even-odd, an even number in all.
void require_closed(const Draft& draft, FillRule fill) {
    std::vector<int> surplus(draft.points.size());
    for (const auto& [ends, whole] : draft.edges) {
        surplus[ends[0]] += draft.windings[whole];
        surplus[ends[1]] -= draft.windings[whole];
    }
    const FillRule rule = fill == FillRule::even_odd ? fill : FillRule::nonzero;
    for (Index row = 0; row < draft.vertex_of_row.size(); ++row) {
        if (!is_filled(surplus[draft.vertex_of_row[row]], rule)) continue;
        throw InvalidInput("the constraints do not form closed rings at point " + std::to_string(row), row);
    }
}

void mark_unfilled(const Draft& draft, FillRule fill, Buffer<Index>& labels) {
    const auto on_hull = std::ranges::find(flat(draft.facings), no_index) - flat(draft.facings).begin();
    const auto entry = static_cast<Index>(on_hull);
    std::vector<bool> is_seen(draft.triangles.size());
    is_seen[entry / 3] = true;
    for (std::vector<std::pair<Index, int>> open = {{entry / 3, step_into(draft, entry)}}; !open.empty();) {
        const auto [triangle, winding] = open.back();
        open.pop_back();
        if (!is_filled(winding, fill)) labels[triangle] = Draft::outside;
        for (const Index across : draft.facings[triangle]) {
            if (across == no_index || is_seen[across / 3]) continue;
            is_seen[across / 3] = true;
            open.emplace_back(across / 3, winding + step_into(draft, across));
        }
        Job::poll_current();
    }
}

void require_finite_seeds(std::span<const Point2> seeds, const std::string& noun) {
    for (Index row = 0; row < seeds.size(); ++row) {
        if (!is_finite(seeds[row]))
            throw InvalidInput(noun + " " + std::to_string(row) + " is not finite", row);
    }
}

}  // namespace

void Draft::label(const Domain& domain, Job& job) {
    require_finite_seeds(domain.holes, "hole");
    require_finite_seeds(domain.regions, "region");
    if (domain.extent == Extent::filled) require_closed(*this, domain.fill);
    const bool has_seeds = !domain.holes.empty() || !domain.regions.empty();
    if (triangles.empty() || (domain.extent == Extent::hull && !has_seeds)) return;

    has_region_seeds = !domain.regions.empty();
    regions.assign(triangles.size(), no_index);
    if (domain.extent == Extent::filled) mark_unfilled(*this, domain.fill, regions);
    for (Index corner = 0; corner < corner_count() && domain.extent == Extent::enclosed; ++corner) {
        if (facing(corner) == no_index && constraint(corner) == no_index)
            flood(*this, corner / 3, outside, regions);
    }
    if (!has_seeds) return;
    const LocateOptions options = {job.delegate(job.progress_so_far())};
    const TriangleLocator locator(points, triangles, options);
    for (const Index triangle : locator.locate(domain.holes, options))
        flood(*this, triangle, outside, regions);
    Index seed = 0;
    for (const Index triangle : locator.locate(domain.regions, options))
        flood(*this, triangle, seed++, regions);
}

void Draft::remove_outside(Job& job) {
    if (std::ranges::count(regions, outside) == 0) return;
    Buffer<Index> new_triangles(regions.size());
    Index count = 0;
    std::ranges::transform(regions, new_triangles.begin(),
                           [&](Index region) { return region == outside ? no_index : count++; });
    for (Index from = 0; from < new_triangles.size(); job.poll(from++)) {
        const Index to = new_triangles[from];
        if (to == no_index) continue;
        for (Buffer<Triple>* const array : {&triangles, &facings, &constraints})
            (*array)[to] = (*array)[from];
        regions[to] = regions[from];
        for (Index& across : facings[to]) {
            if (across == no_index) continue;
            const Index neighbor = new_triangles[across / 3];
            across = neighbor == no_index ? no_index : 3 * neighbor + across % 3;
        }
    }
    for (Buffer<Triple>* const array : {&triangles, &facings, &constraints}) array->resize(count);
    regions.resize(has_region_seeds ? count : 0);
}

}  // namespace planum::detail
