#pragma once

#include <vector>

#include <planum/delaunay/constrained.hpp>
#include <planum/io.hpp>

#include "command.hpp"
#include "run.hpp"

namespace planum::cli {

/// What `triangulate` and `mesh` read: shapes, or else any points and lines, which are then constraints.
struct Outline {
    io::Layer layer{};
    std::vector<Point2> points{};
    std::vector<IndexPair> edges{};
    std::vector<Point2> holes{};
    std::vector<Point2> regions{};
    Extent extent = Extent::hull;
    FillRule fill = FillRule::even_odd;

    /// Whether there are only polygons, and no `--extent` makes constraints of their edges.
    bool is_shapes = true;

    [[nodiscard]] static Outline read(Run& run);

    /// Those that `read` needs, and then the given ones.
    [[nodiscard]] static std::vector<Parameter> parameters(const std::vector<Parameter>& more);

    [[nodiscard]] Domain domain() const { return {extent, fill, holes, regions}; }
};

}  // namespace planum::cli
