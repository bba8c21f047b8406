#include "hull/interior.hpp"

#include <algorithm>

#include "core/bounds.hpp"

namespace planum::detail {

Interior::Interior(std::span<const Point2> sample, const Box2& bounds, std::size_t slab_count)
    : slabs(bounds.min.x, bounds.max.x, slab_count),
      floors(slab_count, -infinity),
      ceilings(slab_count, infinity) {
    std::vector<double> lowest(slab_count, infinity);
    std::vector<double> highest(slab_count, -infinity);
    for (const Point2 point : sample) {
        const int slab = slabs.slab(point.x);
        lowest[slab] = std::min(lowest[slab], point.y);
        highest[slab] = std::max(highest[slab], point.y);
    }

    for (const bool from_left : {true, false}) {
        double lowest_so_far = infinity;
        double highest_so_far = -infinity;
        for (std::size_t step = 0; step < slab_count; ++step) {
            const std::size_t slab = from_left ? step : slab_count - 1 - step;
            floors[slab] = std::max(floors[slab], lowest_so_far);
            ceilings[slab] = std::min(ceilings[slab], highest_so_far);
            lowest_so_far = std::min(lowest_so_far, lowest[slab]);
            highest_so_far = std::max(highest_so_far, highest[slab]);
        }
    }
}

}  // namespace planum::detail
