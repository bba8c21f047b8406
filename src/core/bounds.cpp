#include "core/bounds.hpp"

#include <numeric>
#include <vector>

#include "core/pair.hpp"
#include "core/validate.hpp"

namespace planum {
namespace detail {
namespace {

/// Compilers do not vectorise a minimum of doubles by themselves.
struct RunningBounds {
    Pair min = {infinity, infinity};
    Pair max = {-infinity, -infinity};
    Pair nan_unless_finite = {0, 0};

    void add(Point2 point) {
        const Pair pair = pair_of(point);
        min = min < pair ? min : pair;
        max = max > pair ? max : pair;
        nan_unless_finite += pair * 0;
    }

    [[nodiscard]] Box2 box() const { return {{min[0], min[1]}, {max[0], max[1]}}; }
    [[nodiscard]] bool all_finite() const { return nan_unless_finite[0] + nan_unless_finite[1] == 0; }
};

/// The bounds of `part`. Validating `all` finds the first bad row, wherever that is.
Box2 validated_bounds_of_part(std::span<const Point2> part, std::span<const Point2> all) {
    RunningBounds bounds;
    for (const Point2 point : part) bounds.add(point);
    if (!bounds.all_finite()) require_finite(all);
    return bounds.box();
}

}  // namespace

Box2 bounds_of(std::span<const Point2> points) {
    RunningBounds bounds;
    for (const Point2 point : points) bounds.add(point);
    return bounds.box();
}

Box2 validated_bounds(std::span<const Point2> points, Job& job) {
    require_within_limit(points.size());
    if (points.size() <= Job::block_size) return validated_bounds_of_part(points, points);

    std::vector<Box2> boxes(Job::block_count(points.size()));
    job.for_blocks(points.size(), [&](std::size_t begin, std::size_t end) {
        boxes[begin / Job::block_size] = validated_bounds_of_part(points.subspan(begin, end - begin), points);
    });
    return std::accumulate(boxes.begin(), boxes.end(), no_box, join);
}

}  // namespace detail

Box2 bounding_box(std::span<const Point2> points) {
    const detail::StandardFloatMode mode;
    return detail::validated_bounds_of_part(points, points);
}

}  // namespace planum
