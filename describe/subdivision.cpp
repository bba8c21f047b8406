#include <algorithm>
#include <utility>
#include <vector>

#include "columns.hpp"
#include "describe.hpp"

namespace planum::describe {
namespace {

/// The given points over the segments. `through` says which segments pass through each.
io::Document crossings(std::vector<io::Layer> inputs, const io::Array<Point2>& points,
                       std::vector<io::Attribute> through, io::Content wanted) {
    if (wanted == io::Content::values) {
        through.insert(through.begin(), {"points", io::Column::tuples(points)});
        return {.values = values_of(through)};
    }
    if (wanted != io::Content::picture) inputs.clear();
    inputs.push_back({io::Geometry::points(points), std::move(through), io::Paint::accent});
    return {.layers = std::move(inputs)};
}

/// For each edge, the entry of its first half-edge or of its second.
io::Column of_half_edges(const Buffer<Index>& entries, Index side) {
    return {
        map(Positions(0, entries.size() / 2), [&](std::size_t edge) { return entries[2 * edge + side]; })};
}

io::Document picture(const Subdivision& subdivision, const io::Geometry& vertices,
                     const io::Geometry& edges) {
    io::Document drawing{
        .layers = {{.geometry = io::to_geometry(subdivision.polygons()), .paint = io::Paint::patchwork},
                   {edges}}};
    if (vertices.size() <= most_dots)
        drawing.layers.push_back({.geometry = vertices, .paint = io::Paint::accent});
    return drawing;
}

}  // namespace

io::Document pairs(std::span<const IndexPair> pairs, io::Content wanted) {
    if (wanted == io::Content::values) return {.values = {{"pairs", io::Column::tuples(pairs)}}};
    return {.layers = {{io::Geometry::none(pairs.size()),
                        {{"a", {map(pairs, [](IndexPair pair) { return pair[0]; })}},
                         {"b", {map(pairs, [](IndexPair pair) { return pair[1]; })}}}}}};
}

io::Document count(std::uint64_t count) {
    const auto number = static_cast<std::int64_t>(count);
    return {.values = {{"count", number}},
            .layers = {{io::Geometry::none(1), {{"count", {std::vector{number}}}}}}};
}

io::Document crossing_points(std::span<const Segment2> segments, const CrossingPoints& points,
                             io::Content wanted) {
    return crossings({{.geometry = io::to_geometry(segments), .paint = io::Paint::faint}}, points.points(),
                     {{"segments", io::Column::jagged(points.arrays().segments)}}, wanted);
}

io::Document red_blue_points(std::span<const Segment2> red, std::span<const Segment2> blue,
                             const CrossingPoints& of_both, io::Content wanted) {
    const auto first_blue = static_cast<Index>(red.size());
    Buffer<Point2> points;
    ListsBuilder reds;
    ListsBuilder blues;
    for (std::size_t point = 0; point < of_both.size(); ++point) {
        const std::span<const Index> through = of_both.segments(point);
        const auto red_count =
            static_cast<std::size_t>(std::ranges::lower_bound(through, first_blue) - through.begin());
        if (red_count == 0 || red_count == through.size()) continue;
        points.push_back(of_both.points()[point]);
        reds.add(through.first(red_count));
        blues.add(
            map(through.subspan(red_count), [&](Index segment) { return segment - first_blue; }).span());
    }
    return crossings({{.geometry = io::to_geometry(blue), .paint = io::Paint::faint}, {io::to_geometry(red)}},
                     std::move(points),
                     {{"segments", std::move(reds).finish()}, {"against", std::move(blues).finish()}},
                     wanted);
}

io::Document subdivision(const Subdivision& subdivision, io::Content wanted) {
    const Subdivision::Arrays& arrays = subdivision.arrays();
    const io::Array<Index> ends = std::span(arrays.origins);
    const io::Attribute sources = {"sources", io::Column::jagged(arrays.sources)};
    if (wanted == io::Content::values) {
        const std::vector<io::Value> counts = {
            {"vertices", static_cast<std::int64_t>(subdivision.vertex_count())},
            {"edges", static_cast<std::int64_t>(subdivision.edge_count())},
            {"faces", static_cast<std::int64_t>(subdivision.face_count())}};
        const io::Records edges({{"vertices", io::Column::tuples(ends, 2)},
                                 sources,
                                 {"faces", io::Column::tuples(io::Array(std::span(arrays.faces)), 2)}});
        return {.values = {{"counts", counts},
                           {"vertices", io::Column::tuples(subdivision.points())},
                           {"edges", io::Column{edges}}}};
    }

    const io::Geometry vertices = io::Geometry::points(subdivision.points());
    const io::Geometry edges = io::Geometry::mesh(vertices, ends, 2);
    if (wanted == io::Content::picture) return picture(subdivision, vertices, edges);
    return {.layers = {{edges,
                        {{"from", of_half_edges(arrays.origins, 0)},
                         {"to", of_half_edges(arrays.origins, 1)},
                         sources,
                         {"left", of_half_edges(arrays.faces, 0)},
                         {"right", of_half_edges(arrays.faces, 1)}}}}};
}

}  // namespace planum::describe
