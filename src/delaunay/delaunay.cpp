#include <numeric>

#include <planum/delaunay/delaunay.hpp>

#include "core/bounds.hpp"
#include "core/job.hpp"
#include "core/point_sort.hpp"
#include "delaunay/divide_and_conquer.hpp"

namespace planum {
namespace {

using namespace detail;

/// The boundary edges, counterclockwise from `start`.
Buffer<Ghost> boundary_from(Ghost start, const CornerTable& mesh) {
    Buffer<Ghost> boundary;
    boundary.reserve(32);
    Ghost edge = start;
    do {
        boundary.push_back(edge);
        edge = mesh.beyond(edge, End::head);
    } while (edge != start);
    return boundary;
}

/// Moves the last real triangles onto the ghosts, so that the first `count` are all real.
void remove_ghosts(CornerTable mesh, std::span<const Ghost> boundary, std::size_t count) {
    for (const Ghost edge : boundary) mesh.open(mesh.facing(edge));
    const Corner end = 3 * count;
    Corner straggler = end;
    for (const Ghost edge : boundary) {
        if (edge >= end) continue;
        while (mesh.is_ghost(straggler)) straggler += 3;
        mesh.move_triangle(straggler, edge);
        straggler += 3;
    }
}

/// Names vertices by input row, and neighbours by triangle instead of by corner.
void rename(Triangulation::Arrays& arrays, std::span<const Index> rows, Job& job) {
    job.for_blocks(arrays.triangles.size(), [&](std::size_t begin, std::size_t end) {
        for (Index& vertex : flat(std::span(arrays.triangles).subspan(begin, end - begin)))
            vertex = rows[vertex];
        for (Index& across : flat(std::span(arrays.neighbors).subspan(begin, end - begin))) {
            across = across == no_index ? no_index : across / 3;
        }
    });
}

/// Builds the mesh in the arrays of the result, which saves a copy as large as everything else together.
Triangulation::Arrays triangulate(const SortedPoints& sorted, Job& job) {
    if (sorted.points.size() < 2) return {.hull = sorted.rows};
    const std::size_t slots = 2 * sorted.points.size() - 2;
    Triangulation::Arrays arrays;
    arrays.triangles.resize(slots);
    arrays.neighbors.resize(slots);
    const CornerTable mesh(arrays.triangles, arrays.neighbors);

    job.begin_stage(0.95, sorted.points.size());
    const Buffer<Ghost> boundary = boundary_from(divide_and_conquer(sorted, mesh, job), mesh);

    // Without triangles, the boundary runs along the line and back.
    const std::size_t count = slots - boundary.size();
    arrays.hull.resize(count > 0 ? boundary.size() : sorted.points.size());
    for (std::size_t i = 0; i < arrays.hull.size(); ++i) {
        arrays.hull[i] = sorted.rows[mesh.vertex(boundary[i], End::tail)];
    }

    if (count > 0) remove_ghosts(mesh, boundary, count);
    arrays.triangles.resize(count);
    arrays.neighbors.resize(count);
    job.begin_stage(1, count);
    rename(arrays, sorted.rows, job);
    return arrays;
}

}  // namespace

Triangulation delaunay(std::span<const Point2> points, const DelaunayOptions& options) {
    Job job(options.context);
    job.begin_stage(0.02, points.size());
    const Box2 bounds = validated_bounds(points, job);
    job.begin_stage(0.2, points.size());
    SortedPoints sorted = sort_points(points, bounds, PointOrder::spatial, job);
    Triangulation::Arrays arrays = triangulate(sorted, job);

    // The sorted rows have served, and their array is large enough for every row.
    arrays.vertex_of_row = std::move(sorted.rows);
    arrays.vertex_of_row.resize(points.size());
    std::iota(arrays.vertex_of_row.begin(), arrays.vertex_of_row.end(), Index{0});
    for (const auto [row, vertex] : sorted.repeats) arrays.vertex_of_row[row] = vertex;

    job.finish();
    return Triangulation(std::move(arrays));
}

}  // namespace planum
