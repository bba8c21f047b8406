#include "core/validate.hpp"

#include <algorithm>
#include <string>

#include <planum/core/error.hpp>
#include <planum/core/index.hpp>

namespace planum::detail {
namespace {

[[noreturn]] void refuse(Point2 bad, std::string_view noun, std::size_t row) {
    const bool in_x = !std::isfinite(bad.x);
    throw InvalidInput(std::string(noun) + " " + std::to_string(row) + ": " + (in_x ? "x" : "y") + " is " +
                           (std::isnan(in_x ? bad.x : bad.y) ? "NaN" : "infinite"),
                       static_cast<Index>(row));
}

void require_finite_item(std::span<const Point2> points, std::string_view noun, std::size_t row) {
    for (const Point2 point : points) {
        if (!is_finite(point)) refuse(point, noun, row);
    }
}

}  // namespace

void require_within_limit(std::size_t point_count) {
    if (point_count <= max_points) return;
    throw LimitExceeded(std::to_string(point_count) + " points are more than the limit of " +
                        std::to_string(max_points));
}

void require_finite(std::span<const Point2> points) {
    const auto bad = std::ranges::find_if_not(points, is_finite);
    if (bad != points.end()) refuse(*bad, "point", bad - points.begin());
}

void require_valid(std::span<const Segment2> segments, std::string_view noun) {
    require_within_limit(2 * segments.size());
    for (std::size_t row = 0; row < segments.size(); ++row) {
        require_finite_item(std::array{segments[row].from, segments[row].to}, noun, row);
    }
}

void require_valid(const Shapes& shapes, std::string_view noun) {
    require_within_limit(std::max({shapes.rings().values().size(), shapes.rings().size(), shapes.size()}));
    for (std::size_t row = 0; row < shapes.size(); ++row) {
        for (const std::size_t ring : shapes.rings_of_shape(row))
            require_finite_item(shapes.rings()[ring], noun, row);
    }
}

void require_valid(const Lines& lines, std::string_view noun) {
    require_within_limit(std::max(lines.paths().values().size(), lines.size()));
    for (std::size_t row = 0; row < lines.size(); ++row) {
        for (const std::size_t path : lines.paths_of(row))
            require_finite_item(lines.paths()[path], noun, row);
    }
}

void require_valid(const Box2& box) {
    if (!is_finite(box.min) || !is_finite(box.max)) throw InvalidInput("the box is not finite");
    if (box.empty()) throw InvalidInput("the box's minimum is above its maximum");
}

}  // namespace planum::detail
