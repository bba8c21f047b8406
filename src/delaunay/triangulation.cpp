#include <planum/delaunay/triangulation.hpp>

#include "delaunay/corners.hpp"

namespace planum {

std::vector<std::array<Index, 2>> Triangulation::edges() const {
    std::vector<std::array<Index, 2>> edges;
    if (triangles().empty()) {
        for (std::size_t i = 1; i < hull().size(); ++i) edges.push_back({hull()[i - 1], hull()[i]});
        return edges;
    }
    edges.reserve((3 * triangles().size() + hull().size()) / 2);
    for (Index t = 0; t < triangles().size(); ++t) {
        for (std::size_t k = 0; k < 3; ++k) {
            // The lower of an edge's two triangles lists it, and `no_index` is above all.
            if (t < neighbors()[t][k])
                edges.push_back({triangles()[t][detail::next(k)], triangles()[t][detail::previous(k)]});
        }
    }
    return edges;
}

}  // namespace planum
