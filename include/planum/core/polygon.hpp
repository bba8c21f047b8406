#pragma once

#include <vector>

#include <planum/core/point.hpp>

namespace planum {

/// The corners of a closed path. The last is joined to the first, which is not repeated.
using Ring = std::vector<Point2>;

/// A connected region. In results, the shell runs counterclockwise and the holes clockwise.
struct Polygon {
    Ring shell{};
    std::vector<Ring> holes{};

    friend bool operator==(const Polygon&, const Polygon&) = default;
};

using MultiPolygon = std::vector<Polygon>;

}  // namespace planum
