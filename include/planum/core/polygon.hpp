#pragma once

#include <cstdint>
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

/// Polygons that are one shape together, as an island and its islets are. A plain vector of polygons is a
/// list of shapes instead.
struct MultiPolygon : std::vector<Polygon> {
    using std::vector<Polygon>::vector;
};

/// What a shape covers, by how often its rings together wind around a point. Counterclockwise counts +1.
enum class FillRule : std::uint8_t { even_odd, nonzero, positive, negative };

[[nodiscard]] constexpr bool is_filled(int winding, FillRule rule) {
    switch (rule) {
        case FillRule::even_odd: return winding % 2 != 0;
        case FillRule::nonzero: return winding != 0;
        case FillRule::positive: return winding > 0;
        case FillRule::negative: break;
    }
    return winding < 0;
}

}  // namespace planum
