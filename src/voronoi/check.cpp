#include <algorithm>
#include <atomic>

#include <planum/core/polygon.hpp>
#include <planum/exact/area.hpp>
#include <planum/hull/convex_hull.hpp>
#include <planum/voronoi/check.hpp>

#include "core/checking.hpp"
#include "core/validate.hpp"
#include "exact/kernel.hpp"
#include "voronoi/rational_cells.hpp"

namespace planum {
namespace {

using namespace detail;
using Edges = std::vector<RationalCells::Edge>;

template <class Check>
void for_each_site(std::span<const Index> site_of_row, const RationalCells& truth, Job& job,
                   const Check& check) {
    expect(std::ranges::equal(site_of_row, truth.mesh().vertex_of_row()),
           "a row does not map to the lowest row that equals it");
    job.begin_stage(1, site_of_row.size());
    job.for_blocks(site_of_row.size(), [&](std::size_t begin, std::size_t end) {
        for (auto row = static_cast<Index>(begin); row < end; ++row) {
            if (site_of_row[row] == row) check(row);
        }
    });
}

/// The edges must lead to these neighbours in the same cyclic order. Rotates them to the same start.
void match_neighbors(Index site, Edges& edges, std::span<const Index> neighbors) {
    if (!neighbors.empty()) {
        std::ranges::rotate(edges, std::ranges::find(edges, neighbors[0], &RationalCells::Edge::neighbor));
    }
    expect(std::ranges::equal(edges, neighbors, {}, &RationalCells::Edge::neighbor), "cell ", site,
           " has wrong neighbours");
}

void check_unbounded_cell(Index site, Edges expected, const VoronoiDiagram& diagram) {
    std::vector<Index> neighbors;
    std::vector<std::array<Index, 2>> ends;
    for (const Index index : diagram.cell_edges(site)) {
        expect(index < diagram.edges().size(), "cell ", site, " lists an edge that does not exist");
        const auto [sites, vertices] = diagram.edges()[index];
        expect(sites[0] == site || sites[1] == site, "cell ", site, " lists edge ", index, " of other cells");
        expect(vertices[0] != no_index || vertices[1] == no_index, "ray ", index,
               " does not start at its vertex");
        neighbors.push_back(sites[0] == site ? sites[1] : sites[0]);
        ends.push_back(sites[0] == site ? vertices : std::array{vertices[1], vertices[0]});
    }
    match_neighbors(site, expected, neighbors);

    const auto is_at = [&](Index vertex, const std::optional<Point2>& place) {
        return place ? vertex < diagram.vertices().size() && diagram.vertices()[vertex] == *place
                     : vertex == no_index;
    };
    for (std::size_t i = 0; i < ends.size(); ++i) {
        expect(is_at(ends[i][0], expected[i].start) && is_at(ends[i][1], expected[i].end),
               "the edge between sites ", site, " and ", neighbors[i], " has a wrong end");
        expect(ends[i][1] == ends[(i + 1) % ends.size()][0], "the edges of cell ", site,
               " do not share vertices");
        expect(i == 0 || ends[i][0] != no_index || ends[i][1] == no_index, "cell ", site,
               " does not start with its ray");
    }
}

/// The distinct rounded corners of a clipped cell, in lexicographic order.
Ring corners_of(Index site, const Edges& edges, const Box2& box, const RationalCells& truth) {
    Ring corners;
    for (const Point2 corner :
         {box.min, box.max, Point2{box.min.x, box.max.y}, Point2{box.max.x, box.min.y}}) {
        if (truth.holds(site, corner)) corners.push_back(corner);
    }
    // If no edge passes through the box, the cell has all of it or none.
    if (edges.empty() && corners.size() < 4) return {};
    for (const auto& [neighbor, start, end] : edges) {
        if (start && end) corners.insert(corners.end(), {*start, *end});
    }
    std::sort(corners.begin(), corners.end());
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
    return corners;
}

bool is_hull_of(std::span<const Point2> ring, const Ring& corners) {
    const std::vector<Index> hull = convex_hull(corners, {.context = {.threads = 1}});
    if (hull.size() < 3) return ring.empty();
    return std::ranges::equal(ring, hull, {}, {}, [&](Index corner) { return corners[corner]; });
}

/// Whether the ring has all the corners, starts at the first, and goes once around the site.
bool is_star_of(std::span<const Point2> ring, const Ring& corners, Point2 site) {
    if (ring.empty() || !std::ranges::all_of(ring, is_finite)) return false;
    Ring sorted(ring.begin(), ring.end());
    std::sort(sorted.begin(), sorted.end());
    if (sorted != corners || ring.front() != corners.front()) return false;
    int laps = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point2 next = ring[(i + 1) % ring.size()];
        if (exact::orientation(site, ring[i], next) != Sign::positive) return false;
        laps += exact::quadrant(site, next) < exact::quadrant(site, ring[i]) ? 1 : 0;
    }
    return laps == 1;
}

}  // namespace

Verdict check_voronoi(std::span<const Point2> points, const VoronoiDiagram& diagram, const Context& context) {
    return judge(context, [&](Job& job) {
        const RationalCells truth(points, job);
        expect(std::ranges::equal(points, diagram.points()), "the diagram is of other points");
        std::atomic<std::size_t> sites = 0;
        std::atomic<std::size_t> edge_sides = 0;
        for_each_site(diagram.site_of_row(), truth, job, [&](Index site) {
            check_unbounded_cell(site, truth.edges(site, std::nullopt), diagram);
            edge_sides += diagram.cell_edges(site).size();
            ++sites;
        });
        expect(edge_sides == 2 * diagram.edges().size(), "not every edge lies between two cells");
        expect(diagram.vertices().size() + std::max<std::size_t>(sites, 1) == diagram.edges().size() + 1,
               "the number of vertices breaks Euler's formula");
    });
}

Verdict check_voronoi_cells(std::span<const Point2> points, const Box2& clip, const VoronoiCells& cells,
                            const Context& context) {
    return judge(context, [&](Job& job) {
        require_valid(clip);
        const RationalCells truth(points, job);
        expect(cells.areas().size() == points.size(), "not every point has an area");
        for_each_site(cells.site_of_row(), truth, job, [&](Index site) {
            Edges edges = truth.edges(site, clip);
            match_neighbors(site, edges, cells.neighbors(site));
            const Ring corners = corners_of(site, edges, clip, truth);
            const std::span<const Point2> ring = cells.corners(site);
            expect(is_star_of(ring, corners, points[site]) || is_hull_of(ring, corners), "cell ", site,
                   " has wrong corners");
            expect(cells.areas()[site] == signed_area(ring), "cell ", site, " has a wrong area");
        });
        for (std::size_t row = 0; row < points.size(); ++row) {
            expect(cells.areas()[row] == cells.areas()[cells.site_of_row()[row]], "cell ", row,
                   " has a wrong area");
        }
    });
}

}  // namespace planum
