#include <utility>
#include <vector>

#include "columns.hpp"
#include "describe.hpp"

namespace planum::describe {
namespace {

/// The indices of each triangle's vertices, in a column each.
std::vector<io::Attribute> vertex_columns(const io::PointItems& input, const Triangulation& mesh) {
    std::vector<io::Attribute> columns;
    for (const char* const name : {"a", "b", "c"}) {
        Buffer<Index> vertices;
        vertices.reserve(mesh.triangles().size());
        for (const auto& triangle : mesh.triangles()) vertices.push_back(triangle[columns.size()]);
        columns.push_back({name, input.as_items({std::move(vertices)})});
    }
    return columns;
}

io::Document picture(const io::PointItems& input, const Triangulation& mesh) {
    const io::Geometry& points = input.points().geometry;
    if (mesh.triangles().empty()) {
        return {
            .layers = {{io::Geometry::mesh(points, io::Array(mesh.edges()).as<Index>(), 2)}, input.points()}};
    }
    io::Document drawing{
        .layers = {{.geometry = io::Geometry::mesh(points, mesh.triangles()), .paint = io::Paint::by_size}}};
    if (points.size() <= most_dots) drawing.layers.push_back(input.points());
    return drawing;
}

}  // namespace

io::Document triangulation(const io::PointItems& input, const Triangulation& mesh, io::Content wanted) {
    switch (wanted) {
        case io::Content::values: break;
        case io::Content::features:
            return {.layers = {{io::Geometry::mesh(input.points().geometry, mesh.triangles()),
                                vertex_columns(input, mesh)}}};
        case io::Content::table:
            return {.layers = {{io::Geometry::none(mesh.triangles().size()), vertex_columns(input, mesh)}}};
        case io::Content::mesh:
            return {.layers = {{.geometry = io::Geometry::mesh(input.points().geometry, mesh.triangles()),
                                .point_attributes = input.points().attributes}}};
        case io::Content::picture: return picture(input, mesh);
    }
    return {.values = {{"dimension", mesh.dimension()},
                       {"simplices", input.as_items(io::Column::tuples(mesh.triangles()))}}};
}

}  // namespace planum::describe
