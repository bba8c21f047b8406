#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <planum/core/box.hpp>
#include <planum/core/index.hpp>

#include "core/bounds.hpp"
#include "core/job.hpp"

// The checkers' way to the segments that may meet. It is too plain to share a fault with a sweep or a grid.

namespace planum::detail {

/// Calls `visit(i, j)`, with i < j, for each two segments whose boxes meet. Takes the job's progress up to
/// `until`.
template <class Visit>
void for_each_box_pair(std::span<const Segment2> segments, Job& job, double until, const Visit& visit) {
    struct Item {
        Box2 box;
        Index segment;
    };
    std::vector<Item> items(segments.size());
    for (Index i = 0; i < segments.size(); ++i) items[i] = {box_of(segments[i]), i};
    std::ranges::stable_sort(items, {}, [](const Item& item) { return item.box.min.x; });

    job.begin_stage(until, items.size());
    std::size_t steps = 0;
    job.in_order(items.size(), [&](std::size_t first) {
        const auto [box, segment] = items[first];
        for (std::size_t next = first + 1; next < items.size() && items[next].box.min.x <= box.max.x;
             ++next) {
            job.poll(steps++);
            const Item& other = items[next];
            if (std::max(box.min.y, other.box.min.y) > std::min(box.max.y, other.box.max.y)) continue;
            visit(std::min(segment, other.segment), std::max(segment, other.segment));
        }
    });
}

}  // namespace planum::detail
