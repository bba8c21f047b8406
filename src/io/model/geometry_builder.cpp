#include <algorithm>
#include <string>
#include <utility>

#include <planum/core/error.hpp>
#include <planum/io/geometry_builder.hpp>

namespace planum::io {

void GeometryBuilder::require_dimension(std::size_t dimension) {
    if (dimension == 0) throw InvalidInput("a point has no coordinates");
    if (vertex_count_ == 0) dimension_ = dimension;
    if (dimension != dimension_) {
        throw InvalidInput("a point has " + std::to_string(dimension) +
                           " coordinates, but those before it have " + std::to_string(dimension_));
    }
}

void GeometryBuilder::add_vertex(std::span<const double> coordinates) {
    require_dimension(coordinates.size());
    for (const double coordinate : coordinates) coordinates_.push_back(coordinate);
    ++vertex_count_;
}

void GeometryBuilder::end_path() {
    paths_.end_run(vertex_count_);
    path_start_ = vertex_count_;
}

void GeometryBuilder::end_ring() {
    const auto ring = std::span(coordinates_).subspan(path_start_ * dimension_);
    if (ring.size() > dimension_) {
        if (std::ranges::equal(ring.first(dimension_), ring.last(dimension_))) {
            coordinates_.resize(--vertex_count_ * dimension_);
        } else {
            open_rings_.push_back(static_cast<Index>(paths_.size()));
        }
    }
    end_path();
}

void GeometryBuilder::end_part(PartKind kind) {
    if (part_start_ == paths_.size()) return;
    part_start_ = paths_.size();
    parts_.end_run(paths_.size());
    kinds_.push_back(kind);
}

void GeometryBuilder::end_feature() { features_.end_run(parts_.size()); }

void GeometryBuilder::add_path(std::span<const Point2> vertices) {
    if (vertices.empty()) return;
    require_dimension(2);
    for (const Point2 vertex : vertices) {
        coordinates_.push_back(vertex.x);
        coordinates_.push_back(vertex.y);
    }
    vertex_count_ += vertices.size();
    end_path();
}

void GeometryBuilder::add_part(PartKind kind, std::span<const Point2> vertices) {
    add_path(vertices);
    end_part(kind);
}

void GeometryBuilder::add_part(const Polygon& polygon) {
    add_path(polygon.shell);
    for (const Ring& hole : polygon.holes) add_path(hole);
    end_part(PartKind::polygon);
}

void GeometryBuilder::add_part(const Geometry& geometry, std::size_t part) {
    for (const std::size_t path : geometry.parts[part]) {
        for (const std::size_t vertex : geometry.paths[path]) add_vertex(geometry.vertex(vertex));
        if (std::ranges::binary_search(geometry.open_rings, static_cast<Index>(path))) {
            open_rings_.push_back(static_cast<Index>(paths_.size()));
        }
        end_path();
    }
    end_part(geometry.kind(part));
}

Geometry GeometryBuilder::finish() && {
    return {.dimension = dimension_,
            .coordinates = std::move(coordinates_),
            .paths = std::move(paths_).finish(),
            .parts = std::move(parts_).finish(),
            .features = std::move(features_).finish(),
            .kinds = std::move(kinds_),
            .open_rings = std::move(open_rings_)};
}

}  // namespace planum::io
