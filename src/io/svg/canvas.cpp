#include "io/svg/canvas.hpp"

#include <algorithm>
#include <cmath>

namespace planum::io::detail {

Canvas::Canvas(const Box2& frame) : frame_(frame.empty() ? Box2{{0, 0}, {1, 1}} : frame) {
    const auto [min, max] = frame_;
    if (std::isinf(max.x - min.x) || std::isinf(max.y - min.y)) shrink_ = 0.5;
    if (min != max)
        longer_side_ = std::max(shrink_ * max.x - shrink_ * min.x, shrink_ * max.y - shrink_ * min.y);
    inner_width_ = std::round(distance(min.x, max.x));
    inner_height_ = std::round(distance(min.y, max.y));
}

double Canvas::distance(double from, double to) const {
    // Dividing first stays in range where the factor `extent / longer_side_` would not.
    constexpr double farthest_in_frames = 100;
    const double share = (shrink_ * to - shrink_ * from) / longer_side_;
    return extent * std::fmax(-farthest_in_frames, std::fmin(share, farthest_in_frames));
}

Point2 Canvas::position(std::span<const double> vertex) const {
    const Point2 point = from_above(vertex);
    return {margin + distance(frame_.min.x, point.x), margin + distance(point.y, frame_.max.y)};
}

Pixel Canvas::pixel(std::span<const double> vertex) const {
    const Point2 place = position(vertex);
    return {std::llround(place.x), std::llround(place.y)};
}

}  // namespace planum::io::detail
