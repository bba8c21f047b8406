#include <numeric>
#include <utility>

#include <planum/core/error.hpp>
#include <planum/delaunay/delaunay.hpp>

#include "core/bounds.hpp"
#include "core/checking.hpp"
#include "delaunay/check_triangles.hpp"
#include "delaunay/classics.hpp"
#include "delaunay/sorted_mesh.hpp"

namespace planum {
namespace {

using namespace detail;

/// The rest of what `triangulate_sorted` gives, for the triangles of points in lexicographic order.
Triangulation::Arrays linked(Buffer<Triple> triangles, const SortedPoints& sorted, Job& job) {
    if (triangles.empty()) return {.hull = sorted.rows};
    Buffer<Triple> facings = find_facings(triangles, sorted.points.size(), job);
    Buffer<Index> successors(sorted.points.size());
    for (Index corner = 0; corner < 3 * triangles.size(); ++corner) {
        if (flat(facings)[corner] != no_index) continue;
        successors[flat(triangles)[next_corner(corner)]] = flat(triangles)[previous_corner(corner)];
    }
    Buffer<Index> hull;
    for (Index vertex = 0; hull.empty() || vertex != 0; vertex = successors[vertex])
        hull.push_back(sorted.rows[vertex]);
    return {std::move(triangles), std::move(facings), std::move(hull)};
}

/// Sorts the points, has `triangulate(sorted)` do its part, and names the vertices by row.
template <class Triangulate>
Triangulation sort_and_triangulate(std::span<const Point2> points, PointOrder order, Job& job,
                                   const Triangulate& triangulate) {
    job.begin_stage(job.part_way(1, 0.02), points.size());
    const Box2 bounds = validated_bounds(points, job);
    job.begin_stage(job.part_way(1, 0.2), points.size());
    SortedPoints sorted = sort_points(points, bounds, order, job);
    job.begin_stage(0.95, sorted.points.size());
    Triangulation::Arrays arrays = triangulate(sorted);
    job.begin_stage(1, 2 * arrays.triangles.size());
    rename_vertices(arrays.triangles, sorted.rows, job);
    arrays.neighbors = to_neighbors(std::move(arrays.neighbors), job);

    // The sorted rows have served, and their array is large enough for every row.
    arrays.vertex_of_row = std::move(sorted.rows);
    arrays.vertex_of_row.resize(points.size());
    std::iota(arrays.vertex_of_row.begin(), arrays.vertex_of_row.end(), Index{0});
    for (const auto [row, vertex] : sorted.repeats) arrays.vertex_of_row[row] = vertex;

    job.finish();
    return Triangulation(std::move(arrays));
}

}  // namespace

Triangulation delaunay(std::span<const Point2> points, const DelaunayOptions& options) {
    Job job(options.context);
    const auto classic = [&](auto& algorithm) {
        return sort_and_triangulate(points, PointOrder::lexicographic, job, [&](const SortedPoints& sorted) {
            return linked(algorithm(sorted.points, job), sorted, job);
        });
    };
    switch (options.algorithm) {
        case DelaunayAlgorithm::incremental: return classic(by_random_insertion);
        case DelaunayAlgorithm::fortune: return classic(by_fortunes_sweep);
        case DelaunayAlgorithm::lawson: return classic(by_lawsons_flips);
        case DelaunayAlgorithm::automatic:
        case DelaunayAlgorithm::divide_and_conquer: break;
    }
    return sort_and_triangulate(points, PointOrder::spatial, job,
                                [&](const SortedPoints& sorted) { return triangulate_sorted(sorted, job); });
}

Triangulation flip_to_delaunay(std::span<const Point2> points, std::span<const Triple> triangles,
                               const Context& context) {
    Job job(context);
    const Verdict verdict = judge(job.delegate(0.3), [&](Job& own_job) {
        check_triangles(points, triangles, {.are_delaunay = false}, own_job);
    });
    if (!verdict) throw InvalidInput("this is no triangulation of the points: " + verdict.problem);
    return sort_and_triangulate(points, PointOrder::lexicographic, job, [&](const SortedPoints& sorted) {
        Buffer<Index> vertices(points.size());
        for (Index vertex = 0; vertex < sorted.rows.size(); ++vertex) vertices[sorted.rows[vertex]] = vertex;
        Buffer<Triple> renamed(triangles.begin(), triangles.end());
        for (Index& row : flat(renamed)) row = vertices[row];
        CornerMesh mesh = CornerMesh::of(sorted.points, std::move(renamed), job);
        flip_all(mesh, job);
        return linked(std::move(mesh.triangles), sorted, job);
    });
}

}  // namespace planum
