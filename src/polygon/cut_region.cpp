#include "polygon/cut_region.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

#include <planum/delaunay/constrained.hpp>
#include <planum/subdivision/subdivide.hpp>

#include "core/disjoint_sets.hpp"
#include "polygon/ear_clipper.hpp"
#include "polygon/monotone_triangles.hpp"
#include "polygon/region.hpp"

namespace planum::detail {
namespace {

Buffer<Index> first_rows(const EdgeSet& edges) {
    Buffer<Index> rows(edges.points.size());
    for (auto row = static_cast<Index>(edges.vertex_of_row.size()); row-- > 0;)
        rows[edges.vertex_of_row[row]] = row;
    return rows;
}

Index position_in(std::span<const Point2> sorted, Point2 point) {
    const auto found = std::ranges::lower_bound(sorted, point, std::less<>());
    return found != sorted.end() && *found == point ? static_cast<Index>(found - sorted.begin()) : no_index;
}

}  // namespace

CutRegion CutRegion::of(ShapeRange shapes, FillRule fill, Job& job, double until) {
    EdgeSet given = edges_of(shapes, {}, job, job.part_way(until, 0.2));
    Buffer<Index> given_rows = first_rows(given);
    if (auto pieces = monotone_pieces(given, shapes.size(), fill, job, job.part_way(until, 0.7))) {
        return {std::move(given.points), std::move(given_rows), *std::move(pieces)};
    }

    const Shapes valid = combine(BooleanOperation::union_of, shapes, {}, fill, exact::Lattice(), job,
                                 job.part_way(until, 0.6));
    EdgeSet edges = edges_of(valid, {}, job, job.part_way(until, 0.2));
    auto pieces = monotone_pieces(edges, 1, FillRule::even_odd, job, until);
    Buffer<Index> rows(edges.points.size());
    for (std::size_t vertex = 0; vertex < rows.size(); ++vertex) {
        const Index position = position_in(given.points, edges.points[vertex]);
        rows[vertex] = position == no_index ? no_index : given_rows[position];
        job.poll(vertex);
    }
    return {std::move(edges.points), std::move(rows),
            std::move(pieces).value()};  // NOLINT(*-optional-access)
}

std::vector<Index> CutRegion::ring_of(std::size_t piece) const {
    const std::span<const Step> steps = pieces[piece];
    std::vector<Index> ring = {steps.front().vertex};
    for (const Step step : steps.subspan(1)) {
        if (step.chain == Chain::lower) ring.push_back(step.vertex);
    }
    for (const Step step : steps.subspan(1) | std::views::reverse) {
        if (step.chain == Chain::upper) ring.push_back(step.vertex);
    }
    return ring;
}

CutRegion::Edges CutRegion::edges(Job& job) const {
    std::vector<IndexPair> all;
    for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
        const std::vector<Index> ring = ring_of(piece);
        for (std::size_t i = 0, before = ring.size() - 1; i < ring.size(); before = i++)
            all.push_back({ring[before], ring[i]});
    }
    const auto undirected = [](IndexPair edge) {
        return std::uint64_t{std::ranges::min(edge)} << 32 | std::ranges::max(edge);
    };
    std::size_t steps = 0;
    std::ranges::sort(all, [&](IndexPair a, IndexPair b) {
        job.poll(steps++);
        return std::pair(undirected(a), a[0]) < std::pair(undirected(b), b[0]);
    });
    Edges found;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const bool has_twin = i + 1 < all.size() && undirected(all[i]) == undirected(all[i + 1]);
        (has_twin ? found.diagonals : found.boundary).push_back(all[i]);
        if (has_twin) ++i;
    }
    return found;
}

Buffer<Triple> CutRegion::monotone_triangles(Job& job, double until) const {
    Buffer<Triple> triangles;
    triangles.reserve(pieces.values().size() - 2 * pieces.size());
    MonotoneTriangulator triangulator(points);
    job.begin_stage(until, pieces.size());
    job.in_order(pieces.size(), [&](std::size_t piece) {
        triangulator.run(pieces[piece], [&](Triple triangle) { triangles.push_back(triangle); });
    });
    return triangles;
}

/// Ears need a disc, so a diagonal joins each hole to the rest of the boundary.
Buffer<Triple> CutRegion::ears(Job& job, double until) const {
    const auto [boundary, diagonals] = edges(job);
    DisjointSets connected(points.size());
    std::vector<Segment2> segments;
    for (const auto [from, to] : boundary) {
        connected.unite(from, to);
        segments.push_back({points[from], points[to]});
    }
    for (const auto [from, to] : diagonals) {
        if (connected.unite(from, to)) segments.push_back({points[from], points[to]});
    }

    const Subdivision discs = subdivide(segments, {.context = job.delegate(job.part_way(until, 0.1))});
    Buffer<Triple> triangles;
    job.begin_stage(until, discs.face_count());
    job.in_order(discs.face_count() - 1, [&](std::size_t bounded) {
        const Index first = discs.boundaries(static_cast<Index>(bounded + 1)).front();
        const Index source = discs.sources(Subdivision::edge(first)).front();
        if (source < boundary.size() && segments[source].from != discs.points()[discs.origin(first)]) return;
        Ring corners;
        for (const Index half_edge : discs.cycle(first))
            corners.push_back(discs.points()[discs.origin(half_edge)]);
        EarClipper(corners, Sign::positive).run([&](Triple ear) {
            for (Index& corner : ear) corner = position_in(points, corners[corner]);
            triangles.push_back(ear);
        });
    });
    return triangles;
}

Buffer<Triple> CutRegion::delaunay_triangles(Job& job, double until) const {
    std::vector<IndexPair> boundary = edges(job).boundary;

    // A ring of one point leaves a vertex that is no corner.
    std::vector<Index> positions(points.size(), no_index);
    std::vector<Index> vertices;
    Ring corners;
    for (IndexPair& edge : boundary) {
        for (Index& end : edge) {
            if (positions[end] == no_index) {
                positions[end] = static_cast<Index>(corners.size());
                vertices.push_back(end);
                corners.push_back(points[end]);
            }
            end = positions[end];
        }
    }
    Buffer<Triple> triangles =
        constrained_delaunay(corners, boundary, {.domain = {Extent::filled}, .context = job.delegate(until)})
            .arrays()
            .triangles;
    for (Index& vertex : flat(triangles)) vertex = vertices[vertex];
    return triangles;
}

}  // namespace planum::detail
