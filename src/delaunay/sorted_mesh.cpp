#include "delaunay/sorted_mesh.hpp"

#include "delaunay/divide_and_conquer.hpp"

namespace planum::detail {
namespace {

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

}  // namespace

/// Builds the mesh in the arrays of the result, which saves a copy as large as everything else together.
Triangulation::Arrays triangulate_sorted(const SortedPoints& sorted, Job& job) {
    if (sorted.points.size() < 2) return {.hull = sorted.rows};
    const std::size_t slots = 2 * sorted.points.size() - 2;
    Triangulation::Arrays arrays;
    arrays.triangles.resize(slots);
    arrays.neighbors.resize(slots);
    const CornerTable mesh(arrays.triangles, arrays.neighbors);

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
    return arrays;
}

void rename_vertices(std::span<Triple> triangles, std::span<const Index> names, Job& job) {
    job.for_blocks(triangles.size(), [&](std::size_t begin, std::size_t end) {
        for (Index& vertex : flat(triangles.subspan(begin, end - begin))) vertex = names[vertex];
    });
}

}  // namespace planum::detail
