// Fisk: colour the vertices so that each triangle has all three colours, and take the rarest.

#include <algorithm>
#include <array>
#include <vector>

#include <planum/polygon/simple.hpp>
#include <planum/polygon/triangulate.hpp>

#include "delaunay/corner_mesh.hpp"
#include "polygon/simple_ring.hpp"

namespace planum {

using namespace detail;

std::vector<Index> art_gallery_guards(std::span<const Point2> ring, const Context& context) {
    Job job(context);
    const PlainRing plain = simple_ring(ring, job.delegate(0.3));
    const Triangles cover = triangulate(plain.corners, {.context = job.delegate(0.8)});
    const std::span<const Index> vertices = flat(cover.triangles());
    const Buffer<Triple> facings = find_facings(cover.triangles(), plain.size(), job);

    // The triangles form a tree, and the vertices on both sides of a diagonal share a colour.
    std::vector<Index> colours(plain.size());
    std::vector<Index> open = {0, 1, 2};
    for (const Index corner : open) colours[vertices[corner]] = corner;
    for (std::size_t steps = 0; !open.empty(); job.poll(steps++)) {
        const Index corner = open.back();
        const Index across = flat(facings)[corner];
        open.pop_back();
        if (across == no_index) continue;
        colours[vertices[across]] = colours[vertices[corner]];
        open.insert(open.end(), {next_corner(across), previous_corner(across)});
    }

    std::array<std::vector<Index>, 3> classes;
    for (Index corner = 0; corner < plain.size(); ++corner)
        classes[colours[corner]].push_back(plain.rows[corner]);
    std::vector<Index> guards = std::ranges::min(classes, {}, std::ranges::size);
    std::ranges::sort(guards);
    job.finish();
    return guards;
}

}  // namespace planum
