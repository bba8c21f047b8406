#pragma once

#include <cstddef>
#include <span>

#include <planum/core/buffer.hpp>
#include <planum/core/index.hpp>
#include <planum/core/jagged.hpp>
#include <planum/core/point.hpp>

#include "core/jagged_build.hpp"
#include "core/job.hpp"
#include "core/point_sort.hpp"

namespace planum::detail {

/// The input of a sweep: vertices in lexicographic order, and each edge at its lower vertex.
struct EdgeSet {
    struct Edge {
        Index to;

        /// The caller's name for it, such as the shape that it bounds.
        Index source : 31;

        /// Whether it was given from its higher vertex to its lower.
        bool is_reversed : 1;
    };

    Buffer<Point2> points;
    Jagged<Edge> edges;

    /// For each point that was given, in that order, its vertex.
    Buffer<Index> vertex_of_row;

    /// `produce(add)` calls `add(from_row, to_row, source)` for each edge, and runs twice. An edge without
    /// length is left out.
    template <class Produce>
    [[nodiscard]] static EdgeSet connect(RankedPoints vertices, const Produce& produce) {
        auto edges = group_by_key<Edge>(vertices.points.size(), [&](const auto& add) {
            produce([&](std::size_t from_row, std::size_t to_row, Index source) {
                const Index from = vertices.ranks[from_row];
                const Index to = vertices.ranks[to_row];
                Edge edge = {.to = std::max(from, to), .source = 0, .is_reversed = to < from};
                edge.source = source & 0x7FFF'FFFF;
                if (from != to) add(std::min(from, to), edge);
            });
        });
        return {std::move(vertices.points), std::move(edges), std::move(vertices.ranks)};
    }
};

/// Gathers rings, paths and points into an `EdgeSet`. Rows count the points of all of them, in order.
class EdgeSetBuilder {
public:
    /// @throws LimitExceeded past `max_points`.
    explicit EdgeSetBuilder(std::size_t point_count);

    void add_ring(std::span<const Point2> ring, std::size_t source) { add(ring, source, Kind::ring); }

    /// Its edges have the sources from `first_source` up.
    void add_path(std::span<const Point2> path, std::size_t first_source) {
        add(path, first_source, Kind::path);
    }

    /// Vertices without edges.
    void add_points(std::span<const Point2> points) { add(points, 0, Kind::points); }

    /// Takes the job's progress up to `until`.
    [[nodiscard]] EdgeSet finish(Job& job, double until) &&;

private:
    enum class Kind : std::uint8_t { ring, path, points };

    struct Run {
        Index end;
        Index source;
        Kind kind;
    };

    void add(std::span<const Point2> points, std::size_t source, Kind kind);

    Buffer<Point2> points_;
    Buffer<Run> runs_;
};

/// The source of an edge is its segment, whose ends are the rows 2i and 2i + 1.
[[nodiscard]] EdgeSet edges_of(std::span<const Segment2> segments, Job& job, double until);

}  // namespace planum::detail
