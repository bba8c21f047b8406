#pragma once

#include <optional>
#include <span>
#include <vector>

#include <planum/core/box.hpp>
#include <planum/core/jagged.hpp>
#include <planum/delaunay/triangulation.hpp>

#include "core/job.hpp"

namespace planum::detail {

/// The checkers' own derivation of the Voronoi cells: each edge is the interval of a bisector that the
/// adjacent Delaunay neighbours and the box leave over, in rational arithmetic.
class RationalCells {
public:
    /// An edge of positive length, running counterclockwise about its cell. An unbounded end is missing.
    struct Edge {
        Index neighbor;
        std::optional<Point2> start;
        std::optional<Point2> end;
    };

    /// Triangulates the points and checks the triangulation, which takes the job's progress to 0.2.
    RationalCells(std::span<const Point2> points, Job& job);

    [[nodiscard]] const Triangulation& mesh() const { return mesh_; }

    /// The site's edges in order of angle. With a box, the parts of them that pass through its interior.
    [[nodiscard]] std::vector<Edge> edges(Index site, const std::optional<Box2>& box) const;

    /// Whether the point is in the site's closed cell.
    [[nodiscard]] bool holds(Index site, Point2 point) const;

private:
    std::span<const Point2> points_;
    Job& job_;
    Triangulation mesh_;
    Jagged<Index> neighbors_;
};

}  // namespace planum::detail
