// A constrained Delaunay triangulation is the only one of its points and edges. So a mesh is right if its
// edges make up the constraints, and its triangles are whole regions of one that has passed the local tests.

#include <algorithm>
#include <vector>

#include <planum/delaunay/check.hpp>

#include "core/checking.hpp"
#include "core/jagged_build.hpp"
#include "core/validate.hpp"
#include "delaunay/check_triangles.hpp"
#include "exact/allowance.hpp"

namespace planum {
namespace {

using namespace detail;

IndexPair undirected(IndexPair edge) { return {std::min(edge[0], edge[1]), std::max(edge[0], edge[1])}; }

Triple from_lowest(Triple triangle) {
    std::ranges::rotate(triangle, std::ranges::min_element(triangle));
    return triangle;
}

/// The edges that name a constraint must be a path between its ends that stays within rounding of it.
void check_paths(std::span<const IndexPair> constraints, const ConstrainedMesh& mesh, Job& job) {
    const auto ends = group_by_key<Index>(constraints.size(), [&](const auto& add) {
        for (std::size_t edge = 0; edge < mesh.constrained_edges().size(); ++edge) {
            for (const Index source : mesh.sources(edge)) {
                expect(source < constraints.size(), "edge ", edge, " names no constraint");
                for (const Index vertex : mesh.constrained_edges()[edge]) add(source, vertex);
            }
        }
    });
    std::vector<Index> sorted;
    job.in_order(constraints.size(), [&](std::size_t source) {
        const auto [from, to] = constraints[source];
        expect(std::max(from, to) < mesh.vertex_of_row().size(), "constraint ", source, " names no point");
        const Segment2 segment = {mesh.points()[from], mesh.points()[to]};
        sorted.assign(ends[source].begin(), ends[source].end());
        sorted.insert(sorted.end(), {mesh.vertex_of_row()[from], mesh.vertex_of_row()[to]});
        std::ranges::sort(sorted);
        for (std::size_t i = 0; i < sorted.size(); i += 2) {
            expect(sorted[i] == sorted[i + 1], "the edges of constraint ", source, " break off at vertex ",
                   sorted[i]);
            const Point2 point = mesh.points()[sorted[i]];
            expect(exact::is_line_within(segment, point, 64 * exact::last_place(segment)), "vertex ",
                   sorted[i], " is not on constraint ", source);
        }
    });
}

void check_part_of(const ConstrainedMesh& mesh, const ConstrainedMesh& whole,
                   std::span<const IndexPair> edges, Job& job) {
    std::vector<std::pair<Triple, Index>> sorted;
    for (Index t = 0; t < whole.triangles().size(); job.poll(t++))
        sorted.emplace_back(from_lowest(whole.triangles()[t]), t);
    std::ranges::sort(sorted);
    std::vector<Index> in_whole;
    std::vector<Index> in_mesh(sorted.size(), no_index);
    job.in_order(mesh.triangles().size(), [&](std::size_t t) {
        const Triple triangle = from_lowest(mesh.triangles()[t]);
        const auto found = std::ranges::lower_bound(sorted, std::pair(triangle, Index{0}));
        expect(found != sorted.end() && found->first == triangle, "triangle ", t,
               " is not constrained Delaunay");
        expect(in_mesh[found->second] == no_index, "triangle ", t, " comes twice");
        in_mesh[found->second] = static_cast<Index>(t);
        in_whole.push_back(found->second);
    });
    job.in_order(mesh.triangles().size(), [&](std::size_t t) {
        const Triple& vertices = mesh.triangles()[t];
        for (std::size_t k = 0; k < 3; ++k) {
            const Index beyond =
                whole.neighbors()[in_whole[t]][position_of(vertices[k], whole.triangles()[in_whole[t]])];
            expect(mesh.neighbors()[t][k] == (beyond == no_index ? no_index : in_mesh[beyond]), "triangle ",
                   t, " has a wrong neighbour");
            expect(
                beyond == no_index || in_mesh[beyond] != no_index ||
                    std::ranges::binary_search(edges, undirected({vertices[next(k)], vertices[previous(k)]})),
                "a triangle is missing beside triangle ", t);
        }
    });
}

}  // namespace

Verdict check_constrained_delaunay(std::span<const Point2> points, std::span<const IndexPair> constraints,
                                   const ConstrainedMesh& mesh, const Context& context) {
    return judge(context, [&](Job& job) {
        require_finite(points);
        expect(mesh.points().size() >= points.size() &&
                   std::ranges::equal(points, mesh.points().first(points.size())),
               "the mesh does not start with the input points");
        expect(mesh.neighbors().size() == mesh.triangles().size() &&
                   mesh.vertex_of_row().size() == points.size() &&
                   mesh.arrays().sources.size() == mesh.constrained_edges().size(),
               "the mesh's arrays differ in length");
        std::vector<IndexPair> edges;
        for (const IndexPair edge : mesh.constrained_edges()) {
            edges.push_back(undirected(edge));
            expect(edges.back()[1] < mesh.points().size(), "a constrained edge names no point");
        }
        std::ranges::sort(edges);
        expect(std::ranges::adjacent_find(edges) == edges.end(), "a constrained edge comes twice");

        const ConstrainedMesh whole =
            constrained_delaunay(mesh.points(), edges, {.context = job.delegate(0.1)});
        expect(whole.points().size() == mesh.points().size(), "constrained edges cross");
        expect(std::ranges::equal(mesh.vertex_of_row(), whole.vertex_of_row().first(points.size())),
               "a row does not map to the lowest row that equals it");
        check_triangles(mesh.points(), whole.triangles(), {.breaks_ties = true, .constrained = edges}, job);
        check_paths(constraints, mesh, job);
        check_part_of(mesh, whole, edges, job);
    });
}

}  // namespace planum
