#include "core/validate.hpp"

#include <algorithm>
#include <string>

#include <planum/core/error.hpp>
#include <planum/core/index.hpp>

namespace planum::detail {

void require_within_limit(std::size_t point_count) {
    if (point_count <= max_points) return;
    throw LimitExceeded(std::to_string(point_count) + " points are more than the limit of " +
                        std::to_string(max_points));
}

void require_finite(std::span<const Point2> points) {
    const auto bad = std::ranges::find_if_not(points, is_finite);
    if (bad == points.end()) return;
    const auto row = static_cast<Index>(bad - points.begin());
    const bool in_x = !std::isfinite(bad->x);
    throw InvalidInput("point " + std::to_string(row) + ": " + (in_x ? "x" : "y") + " is " +
                           (std::isnan(in_x ? bad->x : bad->y) ? "NaN" : "infinite"),
                       row);
}

void require_valid(const Box2& box) {
    if (!is_finite(box.min) || !is_finite(box.max)) throw InvalidInput("the box is not finite");
    if (box.empty()) throw InvalidInput("the box's minimum is above its maximum");
}

}  // namespace planum::detail
