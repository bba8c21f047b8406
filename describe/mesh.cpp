#include <cmath>
#include <utility>
#include <vector>

#include "columns.hpp"
#include "describe.hpp"

namespace planum::describe {
namespace {

using Triple = std::array<Index, 3>;

/// Triangles, with what is known of each.
io::Document sheet(const io::Geometry& points, std::span<const Triple> triangles,
                   std::vector<io::Attribute> attributes, io::Content wanted) {
    if (wanted == io::Content::values) {
        return {.values = {{"points", io::Column::tuples(points.coordinates, points.dimension)},
                           {"triangles", io::Column::tuples(triangles)}}};
    }
    io::Layer layer{io::Geometry::mesh(points, triangles), std::move(attributes), io::Paint::by_size};
    for (std::size_t k = 0; k < 3 && (wanted == io::Content::features || wanted == io::Content::table); ++k) {
        layer.add(std::array{"a", "b", "c"}[k],
                  {map(triangles, [&](const Triple& triangle) { return triangle[k]; })});
    }
    return {.layers = {layer}};
}

/// `no_index` is null.
io::Column labels_of(std::span<const Index> labels) {
    std::vector<Index> picks(labels.size());
    for (Index i = 0; i < labels.size(); ++i) picks[i] = labels[i] == no_index ? no_index : i;
    return io::Column{io::Array(labels)}.select(std::move(picks));
}

}  // namespace

io::Document triangles(const io::Layer& input, const Triangles& triangles, io::Content wanted) {
    std::vector<io::Attribute> attributes;
    if (!triangles.shapes().empty()) {
        io::Layer table{.attributes = io::select(input.attributes, triangles.shapes())};
        table.add("shape", {io::Array(triangles.shapes())});
        attributes = std::move(table.attributes);
    }
    io::Document document =
        sheet(io::Geometry::points(triangles.points()), triangles.triangles(), std::move(attributes), wanted);
    document.values.push_back({"shapes", io::Column{io::Array(triangles.shapes())}});
    return document;
}

io::Document constrained_mesh(const ConstrainedMesh& mesh, io::Content wanted) {
    const io::Geometry points = io::Geometry::points(mesh.points());
    std::vector<io::Attribute> attributes;
    if (!mesh.regions().empty()) attributes.push_back({"region", labels_of(mesh.regions())});
    io::Document document = sheet(points, mesh.triangles(), std::move(attributes), wanted);
    document.values.insert(document.values.end(), {{"edges", io::Column::tuples(mesh.constrained_edges())},
                                                   {"sources", io::Column::jagged(mesh.arrays().sources)},
                                                   {"regions", labels_of(mesh.regions())},
                                                   {"thin", io::Column{io::Array(mesh.thin_triangles())}}});
    if (wanted == io::Content::picture) {
        document.layers.push_back(
            {.geometry = io::Geometry::mesh(points, mesh.constrained_edges()), .paint = io::Paint::accent});
    }
    return document;
}

io::Document guards(const io::Layer& input, const Jagged<Index>& guards, io::Content wanted) {
    if (wanted == io::Content::values) return {.values = {{"guards", io::Column::jagged(guards)}}};
    Buffer<Point2> places;
    Buffer<Index> shapes;
    for (Index shape = 0; shape < guards.size(); ++shape) {
        for (const Index corner : guards[shape]) {
            const std::span<const double> place =
                input.geometry.vertex(input.geometry.vertices(shape).front() + corner);
            places.push_back({place[0], place[1]});
            shapes.push_back(shape);
        }
    }
    const io::Array<Index> shape_of_guard = std::move(shapes);
    io::Layer layer{io::Geometry::points(std::move(places)), io::select(input.attributes, shape_of_guard),
                    io::Paint::accent};
    layer.add("shape", {shape_of_guard});
    if (wanted == io::Content::picture) return {.layers = {faint(input), layer}};
    return {.layers = {layer}};
}

io::Document terrain(const Terrain& terrain, io::Content wanted) {
    const ConstrainedMesh& mesh = terrain.mesh();
    if (wanted == io::Content::picture) return constrained_mesh(mesh, wanted);
    Buffer<double> coordinates;
    for (std::size_t i = 0; i < mesh.points().size(); ++i) {
        coordinates.insert(coordinates.end(), {mesh.points()[i].x, mesh.points()[i].y, terrain.heights()[i]});
    }
    return sheet(io::Geometry::points(std::move(coordinates), 3), mesh.triangles(), {}, wanted);
}

io::Document grid_heights(const Grid& grid, std::span<const double> heights, io::Content wanted) {
    std::vector<double> x = grid.coordinates(Axis::x);
    std::vector<double> y = grid.coordinates(Axis::y);
    if (wanted == io::Content::values) {
        return {.values = {{"x", io::Column{std::move(x)}},
                           {"y", io::Column{std::move(y)}},
                           {"heights", io::Column::tuples(io::Array(heights), grid.columns)}}};
    }
    Buffer<double> coordinates;
    for (std::size_t node = 0; node < heights.size(); ++node) {
        if (std::isnan(heights[node])) continue;
        coordinates.insert(coordinates.end(),
                           {x[node % grid.columns], y[node / grid.columns], heights[node]});
    }
    return {.layers = {{io::Geometry::points(std::move(coordinates), 3)}}};
}

io::Document heights(const io::PointItems& places, std::span<const double> heights, io::Content wanted) {
    const io::Column column = places.per_item({io::Array(heights)});
    if (wanted == io::Content::values) return {.values = {{"heights", column}}};
    io::Layer layer = places.layer_per_item(places.points().geometry);
    layer.add("height", column);
    return {.layers = {layer}};
}

io::Document contours(std::span<const double> levels, const Lines& lines, io::Content wanted) {
    const io::Geometry geometry = io::to_geometry(lines);
    const io::Column column{io::Array(levels)};
    if (wanted == io::Content::values)
        return {.values = {{"levels", column}, {"lines", io::Column{geometry}}}};
    return {.layers = {{geometry, {{"level", column}}}}};
}

}  // namespace planum::describe
