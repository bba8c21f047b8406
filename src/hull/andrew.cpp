#include "hull/andrew.hpp"

#include "core/bounds.hpp"
#include "core/point_sort.hpp"
#include "exact/kernel.hpp"

namespace planum::detail {
namespace {

/// The positions of the sorted points that lie below the line between the two ends, and of those above it.
/// Both lists include the ends.
std::array<Buffer<Index>, 2> split_by_side(std::span<const Point2> points, Job& job) {
    std::array<Buffer<Index>, 2> sides = {Buffer<Index>(points.size()), Buffer<Index>(points.size())};
    std::array<std::size_t, 2> sizes = {0, 0};
    job.in_order(points.size(), [&](std::size_t i) {
        const bool is_end = i == 0 || i + 1 == points.size();
        const Sign side = is_end ? Sign::zero : exact::orientation(points.front(), points.back(), points[i]);
        // The side is a coin toss, so write to both lists and count in one, instead of branching.
        sides[0][sizes[0]] = sides[1][sizes[1]] = static_cast<Index>(i);
        sizes[0] += static_cast<std::size_t>(is_end || side == Sign::negative);
        sizes[1] += static_cast<std::size_t>(is_end || side == Sign::positive);
    });
    sides[0].resize(sizes[0]);
    sides[1].resize(sizes[1]);
    return sides;
}

/// Drops the points at which the chain would fail to turn the given way.
void make_convex(Buffer<Index>& chain, Sign turn, std::span<const Point2> points, Job& job) {
    std::size_t size = 0;
    job.in_order(chain.size(), [&](std::size_t i) {
        const Index next = chain[i];
        while (size >= 2 &&
               exact::orientation(points[chain[size - 2]], points[chain[size - 1]], points[next]) != turn) {
            --size;
        }
        chain[size++] = next;
    });
    chain.resize(size);
}

}  // namespace

std::vector<Index> andrew_hull(std::span<const Point2> points, Job& job) {
    job.begin_stage(0.9, points.size());
    const SortedPoints sorted = sort_points(points, bounds_of(points), PointOrder::lexicographic, job);
    if (sorted.points.size() < 3) return {sorted.rows.begin(), sorted.rows.end()};

    job.begin_stage(1, 2 * sorted.points.size());
    auto [lower, upper] = split_by_side(sorted.points, job);
    make_convex(lower, Sign::positive, sorted.points, job);
    make_convex(upper, Sign::negative, sorted.points, job);

    std::vector<Index> corners;
    corners.reserve(lower.size() + upper.size() - 2);
    for (std::size_t i = 0; i + 1 < lower.size(); ++i) corners.push_back(sorted.rows[lower[i]]);
    for (std::size_t i = upper.size() - 1; i > 0; --i) corners.push_back(sorted.rows[upper[i]]);
    return corners;
}

}  // namespace planum::detail
