#pragma once

#include <cstddef>
#include <span>

#include <planum/core/buffer.hpp>
#include <planum/core/point.hpp>
#include <planum/core/polygon.hpp>
#include <planum/io/geometry.hpp>
#include <planum/io/runs.hpp>

namespace planum::io {

/// Builds a `Geometry` from the inside out: vertices end in a path, paths in a part, parts in a feature.
class GeometryBuilder {
public:
    /// @throws InvalidInput if the vertex has another dimension than those before it.
    void add_vertex(std::span<const double> coordinates);

    void end_path();

    /// As `end_path`, but first drops a last vertex that repeats the first, as most files have it. A ring
    /// without that repeat is noted in `open_rings`.
    void end_ring();

    /// A part without paths is left out.
    void end_part(PartKind kind);

    void end_feature();

    /// Adds a whole part: a point, a line, or a polygon without holes. No vertices add nothing.
    void add_part(PartKind kind, std::span<const Point2> vertices);
    void add_part(const Polygon& polygon);

    /// Adds a copy of a part of another geometry.
    void add_part(const Geometry& geometry, std::size_t part);

    /// The number of features ended.
    [[nodiscard]] std::size_t size() const { return features_.size(); }

    [[nodiscard]] Geometry finish() &&;

private:
    void add_path(std::span<const Point2> vertices);
    void require_dimension(std::size_t dimension);

    std::size_t dimension_ = 2;
    std::size_t vertex_count_ = 0;
    std::size_t path_start_ = 0;
    std::size_t part_start_ = 0;
    Buffer<double> coordinates_;
    Buffer<PartKind> kinds_;
    Buffer<Index> open_rings_;
    RunsBuilder paths_;
    RunsBuilder parts_;
    RunsBuilder features_;
};

}  // namespace planum::io
