#include <utility>

#include "columns.hpp"
#include "describe.hpp"

namespace planum::describe {
namespace {

/// A picture shows the cell of equal points once.
io::Geometry polygons_of(const VoronoiCells& cells, io::Content wanted) {
    io::GeometryBuilder builder;
    for (Index row = 0; row < cells.size(); ++row) {
        const bool is_hidden = wanted == io::Content::picture && cells.site_of_row()[row] != row;
        if (!is_hidden) builder.add_part(io::PartKind::polygon, cells.corners(row));
        builder.end_feature();
    }
    return std::move(builder).finish();
}

io::Column neighbors_of(const VoronoiCells& cells) {
    ListsBuilder lists;
    for (Index row = 0; row < cells.size(); ++row) lists.add(cells.neighbors(row));
    return std::move(lists).finish();
}

/// The edges of one kind, as objects with the keys that this kind needs.
io::Column edges_of(const io::PointItems& input, const VoronoiDiagram& diagram, VoronoiEdge::Kind kind) {
    using enum VoronoiEdge::Kind;
    Buffer<Index> sites;
    Buffer<Index> vertices;
    Buffer<Point2> origins;
    Buffer<Vector2> directions;
    for (const VoronoiEdge& edge : diagram.edges()) {
        if (edge.kind() != kind) continue;
        for (const Index site : edge.sites) sites.push_back(site);
        if (kind != line) vertices.push_back(edge.vertices[0]);
        if (kind == segment) vertices.push_back(edge.vertices[1]);
        if (kind == line) origins.push_back(diagram.origin(edge));
        if (kind != segment) directions.push_back(diagram.direction(edge));
    }

    const io::Array<Index> ends = std::move(vertices);
    const io::Attribute between = {"sites",
                                   input.as_items(io::Column::tuples(io::Array(std::move(sites)), 2))};
    const io::Attribute direction = {"direction",
                                     io::Column::tuples(io::Array(std::move(directions)).as<double>(), 2)};
    if (kind == segment) return {io::Records({between, {"vertices", io::Column::tuples(ends, 2)}})};
    if (kind == ray) return {io::Records({between, {"vertex", {ends}}, direction})};
    return {io::Records({between, {"point", io::Column::tuples(std::move(origins))}, direction})};
}

}  // namespace

io::Document cells(const io::PointItems& input, const VoronoiCells& cells, const Box2& clip,
                   io::Content wanted) {
    io::Layer layer = input.layer_per_item(polygons_of(cells, wanted));
    const io::Column areas = input.per_item(io::Column{cells.areas()});
    if (wanted == io::Content::values) {
        return {.values = {{"cells", io::Column{layer.geometry}},
                           {"areas", areas},
                           {"neighbors", input.per_item(input.as_items(neighbors_of(cells)))}}};
    }
    if (wanted == io::Content::picture) {
        layer.paint = io::Paint::patchwork;
        return {.layers = {layer, {input.points().geometry}}, .frame = clip};
    }
    layer.add("area", areas);
    return {.layers = {layer}};
}

io::Document region_cells(const io::PointItems& input, const Shapes& cells,
                          std::span<const Measures> measures, io::Content wanted) {
    io::Layer layer = input.layer_per_item(io::to_geometry(cells));
    const io::Column areas =
        input.per_item(io::Column{map(measures, [](const Measures& cell) { return cell.area; })});
    if (wanted == io::Content::values)
        return {.values = {{"cells", io::Column{layer.geometry}}, {"areas", areas}}};
    if (wanted == io::Content::picture) {
        layer.paint = io::Paint::patchwork;
        return {.layers = {layer, {input.points().geometry}}, .frame = bounding_box(cells.rings().values())};
    }
    layer.add("area", areas);
    return {.layers = {layer}};
}

io::Document diagram(const io::PointItems& input, const VoronoiDiagram& diagram) {
    return {.values = {{"vertices", io::Column::tuples(diagram.vertices())},
                       {"segments", edges_of(input, diagram, VoronoiEdge::Kind::segment)},
                       {"rays", edges_of(input, diagram, VoronoiEdge::Kind::ray)},
                       {"lines", edges_of(input, diagram, VoronoiEdge::Kind::line)}}};
}

}  // namespace planum::describe
