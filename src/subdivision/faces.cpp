#include "subdivision/faces.hpp"

#include <algorithm>
#include <utility>

#include "core/jagged_build.hpp"

namespace planum::detail {

// A cycle first shows at its leftmost vertex. If that is on an edge's lower side, the cycle is a hole in the
// face that lies below the vertex. If on an upper side, it is the outline of a new face.
Faces find_faces(const PlaneGraph& graph, Job& job) {
    Faces faces = {.of_half_edge = Buffer<Index>(graph.next.size(), no_index), .boundaries = {}};
    Buffer<Index> cycles;
    Index face_count = 1;
    const auto is_new = [&](Index half_edge) { return faces.of_half_edge[half_edge] == no_index; };
    const auto add_cycle = [&](Index half_edge, Index face) {
        cycles.push_back(half_edge);
        for (; is_new(half_edge); half_edge = graph.next[half_edge]) faces.of_half_edge[half_edge] = face;
    };
    for (Index edge = 0; edge < graph.edge_count(); ++edge) {
        const Index lower = PlaneGraph::lower_side(edge);
        const Index upper = PlaneGraph::upper_side(edge);
        if (is_new(lower)) add_cycle(lower, faces.above(graph.edges_below[graph.from(edge)]));
        if (is_new(upper)) add_cycle(upper, face_count++);
        job.poll(edge);
    }
    faces.boundaries = group_by_key<Index>(face_count, [&](const auto& add) {
        for (const Index half_edge : cycles) add(faces.of_half_edge[half_edge], half_edge);
    });
    return faces;
}

Polygon PolygonCutter::polygon_of(std::span<const Index> boundaries) {
    Polygon polygon;
    for (const Index start : boundaries) {
        stack_.assign(1, origins_[start]);
        positions_[stack_.front()] = 0;
        Index half_edge = start;
        do {
            half_edge = next_[half_edge];
            const Index vertex = origins_[half_edge];
            const Index position = positions_[vertex];
            if (position == no_index) {
                positions_[vertex] = static_cast<Index>(stack_.size());
                stack_.push_back(vertex);
            } else if (Ring ring = cut_loop(position); !ring.empty()) {
                // The outline starts along the shell, at its leftmost vertex.
                const bool is_shell = position == 0 && polygon.shell.empty();
                (is_shell ? polygon.shell : polygon.holes.emplace_back()) = std::move(ring);
            }
        } while (half_edge != start);
        positions_[stack_.front()] = no_index;
    }
    std::ranges::sort(polygon.holes, std::less<>());
    return polygon;
}

Ring PolygonCutter::cut_loop(Index position) {
    const auto loop = std::span(stack_).subspan(position);
    Ring ring(loop.size() < 3 ? 0 : loop.size());
    if (!ring.empty()) {
        const auto place = [&](Index vertex) { return points_[vertex]; };
        const auto lowest = std::ranges::min_element(loop);
        std::transform(loop.begin(), lowest, std::transform(lowest, loop.end(), ring.begin(), place), place);
    }
    for (const Index vertex : loop.subspan(1)) positions_[vertex] = no_index;
    stack_.resize(position + 1);
    return ring;
}

}  // namespace planum::detail
