#include <utility>
#include <vector>

#include <planum/io/geometry.hpp>

namespace planum::io {

Geometry Geometry::points(Array<double> coordinates, std::size_t dimension) {
    const Runs singles(coordinates.size() / dimension, 1);
    return {.dimension = dimension,
            .coordinates = std::move(coordinates),
            .paths = singles,
            .parts = singles,
            .features = singles,
            .kinds = std::vector{PartKind::point}};
}

Geometry Geometry::points(const Array<Point2>& points) { return Geometry::points(points.as<double>(), 2); }

Geometry Geometry::mesh(const Geometry& over, Array<Index> indices, std::size_t per_element) {
    const std::size_t count = indices.size() / per_element;
    const PartKind flat_kind = per_element == 1 ? PartKind::point : PartKind::line;
    return {.dimension = over.dimension,
            .coordinates = over.coordinates,
            .point_of_vertex = std::move(indices),
            .paths = {count, per_element},
            .parts = {count, 1},
            .features = {count, 1},
            .kinds = std::vector{per_element > 2 ? PartKind::polygon : flat_kind}};
}

}  // namespace planum::io
