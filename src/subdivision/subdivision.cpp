#include <planum/subdivision/subdivision.hpp>

#include "core/float_mode.hpp"
#include "subdivision/faces.hpp"

namespace planum {
namespace {

template <class Step>
std::vector<Index> orbit(Index start, const Step& step) {
    std::vector<Index> half_edges = {start};
    for (Index next = step(start); next != start; next = step(next)) half_edges.push_back(next);
    return half_edges;
}

}  // namespace

std::vector<Index> Subdivision::cycle(Index half_edge) const {
    return orbit(half_edge, [&](Index at) { return next(at); });
}

std::vector<Index> Subdivision::around(Index vertex) const {
    if (leaving(vertex) == no_index) return {};
    return orbit(leaving(vertex), [&](Index at) { return twin(previous(at)); });
}

Shapes Subdivision::polygons() const {
    const detail::StandardFloatMode mode;
    detail::PolygonCutter cutter(arrays_.points, arrays_.origins, arrays_.next);
    Shapes shapes = MultiPolygon{};
    for (Index face = 1; face < face_count(); ++face) {
        const Polygon polygon = cutter.polygon_of(boundaries(face));
        shapes.push_back({&polygon, 1});
        detail::Job::poll_current();
    }
    return shapes;
}

}  // namespace planum
