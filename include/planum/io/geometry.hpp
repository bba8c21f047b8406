#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include <planum/core/index.hpp>
#include <planum/core/point.hpp>
#include <planum/io/array.hpp>
#include <planum/io/runs.hpp>

namespace planum::io {

enum class PartKind : std::uint8_t { point, line, polygon };

/// The shapes of a list of features, in flat arrays.
///
/// A feature is a run of parts, a part a run of paths, and a path a run of vertices. A point or a line is a
/// part with one path. A polygon's paths are its shell and then its holes, and none repeats its first vertex.
/// A feature without parts is a null geometry.
struct Geometry {
    /// The number of coordinates of a point, at least 1.
    std::size_t dimension = 2;

    /// The points, one after another.
    Array<double> coordinates{};

    /// In a mesh, the point of each vertex. Otherwise empty, and each vertex is a point of its own.
    Array<Index> point_of_vertex{};

    Runs paths{};
    Runs parts{};
    Runs features{};

    /// The kind of each part, or one kind for all.
    Array<PartKind> kinds{};

    /// The paths, ascending, that are rings which their file did not close.
    Array<Index> open_rings{};

    /// One feature for each point.
    [[nodiscard]] static Geometry points(Array<double> coordinates, std::size_t dimension);
    [[nodiscard]] static Geometry points(const Array<Point2>& points);

    /// One feature for each `N` indices into the points of `over`: a point, a segment or a polygon.
    template <std::size_t N>
    [[nodiscard]] static Geometry mesh(const Geometry& over, std::span<const std::array<Index, N>> elements) {
        return mesh(over, Array(elements).template as<Index>(), N);
    }
    [[nodiscard]] static Geometry mesh(const Geometry& over, Array<Index> indices, std::size_t per_element);

    /// Null geometries, for a layer that is only a table of attributes.
    [[nodiscard]] static Geometry none(std::size_t count) { return {.features = {count, 0}}; }

    /// The number of features.
    [[nodiscard]] std::size_t size() const { return features.size(); }

    [[nodiscard]] std::size_t point_count() const { return coordinates.size() / dimension; }
    [[nodiscard]] PartKind kind(std::size_t part) const { return kinds[kinds.size() == 1 ? 0 : part]; }

    [[nodiscard]] std::span<const double> vertex(std::size_t vertex) const {
        const std::size_t point = point_of_vertex.empty() ? vertex : point_of_vertex[vertex];
        return coordinates.span().subspan(point * dimension, dimension);
    }

    /// The vertices of all the paths of a feature.
    [[nodiscard]] Runs::Run vertices(std::size_t feature) const {
        return Runs::Run(paths.start(parts.start(features.start(feature))),
                         paths.start(parts.start(features.start(feature + 1))));
    }
};

}  // namespace planum::io
