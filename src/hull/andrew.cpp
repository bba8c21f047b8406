#include "hull/andrew.hpp"

#include "core/bounds.hpp"
#include "core/point_sort.hpp"
#include "exact/kernel.hpp"

namespace planum::detail {
namespace {

/// Drops the corners at which the chain would fail to turn the given way, and adds the point.
void extend(std::vector<Index>& chain, Index next, Sign turn, std::span<const Point2> points) {
    while (chain.size() >= 2 &&
           exact::orientation(points[chain[chain.size() - 2]], points[chain.back()], points[next]) != turn) {
        chain.pop_back();
    }
    chain.push_back(next);
}

}  // namespace

std::vector<Index> andrew_hull(std::span<const Point2> points, Job& job) {
    job.begin_stage(0.9, points.size());
    const SortedPoints sorted = sort_points(points, bounds_of(points), PointOrder::lexicographic, job);
    if (sorted.points.size() < 3) return {sorted.rows.begin(), sorted.rows.end()};

    std::vector<Index> lower;
    std::vector<Index> upper;
    job.begin_stage(1, sorted.points.size());
    job.in_order(sorted.points.size(), [&](std::size_t i) {
        // A point can be a corner of one chain only: that on its side of the line between the two ends.
        const bool is_end = i == 0 || i + 1 == sorted.points.size();
        const Sign side =
            is_end ? Sign::zero
                   : exact::orientation(sorted.points.front(), sorted.points.back(), sorted.points[i]);
        if (is_end || side == Sign::negative)
            extend(lower, static_cast<Index>(i), Sign::positive, sorted.points);
        if (is_end || side == Sign::positive)
            extend(upper, static_cast<Index>(i), Sign::negative, sorted.points);
    });

    lower.insert(lower.end(), upper.rbegin() + 1, upper.rend() - 1);
    for (Index& corner : lower) corner = sorted.rows[corner];
    return lower;
}

}  // namespace planum::detail
