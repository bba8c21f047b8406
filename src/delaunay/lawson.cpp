// Lawson: triangulate anyhow, then flip each edge that is not locally Delaunay until none is left.

#include <utility>
#include <vector>

#include "delaunay/classics.hpp"
#include "exact/kernel.hpp"

namespace planum::detail {
namespace {

/// Joins each point to the edges that it sees of the hull so far.
Buffer<Triple> scan(std::span<const Point2> points, Job& job) {
    Buffer<Triple> triangles;
    std::vector<Index> lower;
    std::vector<Index> upper;
    const auto extend = [&](std::vector<Index>& chain, Index vertex, Sign seen) {
        for (; chain.size() >= 2; chain.pop_back()) {
            const Index a = chain.end()[-2];
            const Index b = chain.back();
            if (exact::orientation(points[a], points[b], points[vertex]) != seen) break;
            triangles.push_back(seen == Sign::positive ? Triple{a, b, vertex} : Triple{b, a, vertex});
        }
        chain.push_back(vertex);
    };
    job.in_order(points.size(), [&](std::size_t vertex) {
        extend(lower, static_cast<Index>(vertex), Sign::negative);
        extend(upper, static_cast<Index>(vertex), Sign::positive);
    });
    return triangles;
}

}  // namespace

void flip_all(CornerMesh& mesh, Job& job) {
    std::vector<Index> corners;
    for (Index corner = 0; corner < mesh.corner_count(); ++corner) {
        corners.push_back(corner);
        mesh.flip_until_delaunay(corners);
        job.poll(corner);
    }
}

Buffer<Triple> by_lawsons_flips(std::span<const Point2> points, Job& job) {
    CornerMesh mesh = CornerMesh::of({points.begin(), points.end()}, scan(points, job), job);
    flip_all(mesh, job);
    return std::move(mesh.triangles);
}

}  // namespace planum::detail
