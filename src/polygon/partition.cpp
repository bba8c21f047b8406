#include <vector>

#include <planum/polygon/partition.hpp>

#include "core/validate.hpp"
#include "delaunay/corner_mesh.hpp"
#include "exact/kernel.hpp"
#include "polygon/cut_region.hpp"

namespace planum {
namespace {

using namespace detail;

/// The edges of a mesh, linked into the cycles around its faces as diagonals go.
class Merger {
public:
    explicit Merger(const CornerMesh& mesh) : mesh_(mesh), links_(mesh.corner_count()) {
        for (Index edge = 0; edge < links_.size(); ++edge)
            links_[edge] = {previous_corner(edge), next_corner(edge)};
    }

    /// Removes a diagonal, unless that would leave a reflex corner.
    void try_to_remove(Index edge) {
        const Index twin = mesh_.facing(edge);
        if (twin == no_index || twin < edge) return;
        const IndexPair at_tail = {links_[edge].before, links_[twin].after};
        const IndexPair at_head = {links_[twin].before, links_[edge].after};
        if (is_reflex(at_tail) || is_reflex(at_head)) return;
        for (const auto [first, second] : {at_tail, at_head}) {
            links_[first].after = second;
            links_[second].before = first;
        }
        links_[edge].after = links_[twin].after = no_index;
    }

    /// Takes the face of an edge away. It is empty if the edge is gone.
    [[nodiscard]] Ring take_face(Index edge) {
        Ring ring;
        while (links_[edge].after != no_index) {
            ring.push_back(mesh_.edge(edge).from);
            edge = std::exchange(links_[edge].after, no_index);
        }
        return ring;
    }

private:
    struct Links {
        Index before;
        Index after;
    };

    [[nodiscard]] bool is_reflex(IndexPair edges) const {
        return exact::turn(mesh_.edge(edges[0]), mesh_.edge(edges[1])) == Sign::negative ||
               mesh_.tail(edges[0]) == mesh_.head(edges[1]);
    }

    const CornerMesh& mesh_;
    std::vector<Links> links_;
};

void add_piece(Shapes& pieces, Ring ring) {
    if (ring.empty()) return;
    std::ranges::rotate(ring, std::ranges::min_element(ring));
    const Polygon piece = {std::move(ring)};
    pieces.push_back({&piece, 1});
}

}  // namespace

Shapes monotone_partition(const Shapes& shapes, const PartitionOptions& options) {
    Job job(options.context);
    require_valid(shapes);
    const CutRegion region = CutRegion::of(shapes, options.fill, job, 0.9);
    Shapes pieces;
    job.begin_stage(1, region.pieces.size());
    job.in_order(region.pieces.size(), [&](std::size_t piece) {
        Ring ring;
        for (const Index vertex : region.ring_of(piece)) ring.push_back(region.points[vertex]);
        add_piece(pieces, std::move(ring));
    });
    job.finish();
    return pieces;
}

Shapes convex_partition(const Shapes& shapes, const PartitionOptions& options) {
    Job job(options.context);
    require_valid(shapes);
    const CutRegion region = CutRegion::of(shapes, options.fill, job, 0.3);
    const CornerMesh mesh = CornerMesh::of(region.points, region.delaunay_triangles(job, 0.8), job);
    Merger merger(mesh);
    Shapes pieces;
    job.begin_stage(1, 2 * std::size_t{mesh.corner_count()});
    job.in_order(mesh.corner_count(),
                 [&](std::size_t edge) { merger.try_to_remove(static_cast<Index>(edge)); });
    job.in_order(mesh.corner_count(),
                 [&](std::size_t edge) { add_piece(pieces, merger.take_face(static_cast<Index>(edge))); });
    job.finish();
    return pieces;
}

}  // namespace planum
