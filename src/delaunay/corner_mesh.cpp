#include "delaunay/corner_mesh.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include <planum/core/error.hpp>

#include "core/jagged_build.hpp"
#include "exact/inscribed_angle.hpp"

namespace planum::detail {

CornerMesh CornerMesh::of(Buffer<Point2> points, Buffer<Triple> triangles, Job& job) {
    Buffer<Triple> facings = find_facings(triangles, points.size(), job);
    Buffer<Triple> constraints(triangles.size(), no_triple);
    return {std::move(points), std::move(triangles), std::move(facings), std::move(constraints)};
}

IndexPair CornerMesh::flip(Index corner) {
    const Index across = facing(corner);
    const Link near = link(next_corner(corner));
    const Link far = link(next_corner(across));
    flat(triangles)[previous_corner(corner)] = vertex(across);
    flat(triangles)[previous_corner(across)] = vertex(corner);
    glue(corner, far);
    glue(across, near);
    glue(next_corner(corner), {next_corner(across)});
    return {corner, previous_corner(across)};
}

void CornerMesh::split_triangle(Index triangle, Index inner, std::vector<Index>& fan) {
    const auto [a, b, c] = triangles[triangle];
    const Index first = 3 * triangle;
    const Index second = add_triangle({inner, c, a});
    const Index third = add_triangle({inner, a, b});
    triangles[triangle][0] = inner;
    glue(second, link(first + 1));
    glue(third, link(first + 2));
    glue(first + 1, {second + 2});
    glue(second + 1, {third + 2});
    glue(third + 1, {first + 2});
    fan.insert(fan.end(), {first, second, third});
}

void CornerMesh::split_edge(Index corner, Index middle, std::vector<Index>& fan) {
    // The triangle keeps the half at the edge's tail. Returns the corner opposite the other half.
    const auto halve = [&](Index apex) {
        const Index added = add_triangle({vertex(apex), middle, head(apex)});
        flat(triangles)[previous_corner(apex)] = middle;
        glue(added + 1, link(next_corner(apex)));
        glue(added + 2, {next_corner(apex)});
        fan.insert(fan.end(), {previous_corner(apex), added + 1});
        return added;
    };
    const auto [across, name] = link(corner);
    const Index near = halve(corner);
    glue(near, {across, name});
    glue(corner, {across == no_index ? no_index : halve(across), name});
}

bool CornerMesh::should_flip(Index corner) const {
    if (!is_free(corner)) return false;
    const auto [from, to] = edge(corner);
    return exact::holds(from, to, point(corner), point(facing(corner)));
}

void CornerMesh::flip_until_delaunay(std::vector<Index>& corners, std::vector<Index>* flipped) {
    while (!corners.empty()) {
        const Index corner = corners.back();
        corners.pop_back();
        if (!should_flip(corner)) continue;
        const auto [first, second] = flip(corner);
        corners.insert(corners.end(), {first, previous_corner(first), second, next_corner(second)});
        if (flipped != nullptr) flipped->insert(flipped->end(), {first, second});
        Job::poll_current();
    }
}

Buffer<Triple> find_facings(std::span<const Triple> triangles, std::size_t vertex_count, Job& job) {
    struct HalfEdge {
        Index higher;
        Index corner;
    };
    const std::span<const Index> vertices = flat(triangles);
    const Jagged<HalfEdge> by_lower = group_by_key<HalfEdge>(vertex_count, [&](const auto& add) {
        for (Index corner = 0; corner < vertices.size(); ++corner) {
            const auto [lower, higher] =
                std::minmax(vertices[next_corner(corner)], vertices[previous_corner(corner)]);
            add(lower, {higher, corner});
            job.poll(corner);
        }
    });

    Buffer<Triple> facings(triangles.size(), no_triple);
    std::vector<HalfEdge> edges;
    for (std::size_t lower = 0; lower < vertex_count; ++lower) {
        edges.assign(by_lower[lower].begin(), by_lower[lower].end());
        std::ranges::sort(edges, {}, &HalfEdge::higher);
        for (std::size_t i = 1; i < edges.size(); ++i) {
            if (edges[i - 1].higher != edges[i].higher) continue;
            const Index a = edges[i - 1].corner;
            const Index b = edges[i].corner;
            if (vertices[next_corner(a)] == vertices[next_corner(b)] || flat(facings)[a] != no_index) {
                throw InvalidInput("triangle " + std::to_string(b / 3) + " overlaps another at an edge",
                                   b / 3);
            }
            flat(facings)[a] = b;
            flat(facings)[b] = a;
        }
        job.poll(lower);
    }
    return facings;
}

Buffer<Triple> to_neighbors(Buffer<Triple> facings, Job& job) {
    job.for_blocks(facings.size(), [&](std::size_t begin, std::size_t end) {
        for (Index& across : flat(std::span(facings).subspan(begin, end - begin))) {
            across = across == no_index ? no_index : across / 3;
        }
    });
    return facings;
}

}  // namespace planum::detail
