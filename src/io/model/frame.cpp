#include <algorithm>
#include <cmath>
#include <limits>

#include <planum/io/document.hpp>

#include "core/float_mode.hpp"

namespace planum::io {
namespace {

constexpr double largest = std::numeric_limits<double>::max();

/// Moves by `margin`, and by one double at least, but not to infinity.
double moved(double coordinate, double margin) {
    const double end = std::copysign(largest, margin);
    return std::nextafter(std::clamp(coordinate + margin, -largest, largest), end);
}

}  // namespace

Box2 frame_around(std::span<const Point2> points) {
    if (points.empty()) return {{0, 0}, {1, 1}};
    const planum::detail::StandardFloatMode float_mode;
    const auto [min, max] = bounding_box(points);
    constexpr double share = 0.05;
    const double margin =
        min == max ? 1 : std::max(share * max.x - share * min.x, share * max.y - share * min.y);
    return {{moved(min.x, -margin), moved(min.y, -margin)}, {moved(max.x, margin), moved(max.y, margin)}};
}

}  // namespace planum::io
