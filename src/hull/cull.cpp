#include "hull/cull.hpp"

#include <algorithm>
#include <vector>

#include "core/bounds.hpp"
#include "core/validate.hpp"
#include "hull/interior.hpp"

namespace planum::detail {
namespace {

/// Short runs from all over the input. A run costs little more to fetch than one point.
Buffer<Point2> sample_of(std::span<const Point2> points, std::size_t size) {
    constexpr std::size_t run = 16;
    const std::size_t runs = std::max<std::size_t>(1, size / run);
    Buffer<Point2> sample(runs * run);
    for (std::size_t i = 0; i < runs; ++i) {
        std::ranges::copy(points.subspan(i * (points.size() / runs), run), &sample[i * run]);
    }
    return sample;
}

Interior interior_of(std::span<const Point2> points) {
    const Buffer<Point2> sample = sample_of(points, std::clamp<std::size_t>(points.size() / 32, 64, 1 << 17));
    if (!std::ranges::all_of(sample, is_finite)) require_finite(points);
    // At most as many slabs as the first-level cache holds.
    return {sample, bounds_of(sample), std::min<std::size_t>(sample.size() / 4, 1024)};
}

}  // namespace

Buffer<Index> cull_interior(std::span<const Point2> points, Job& job) {
    const Interior interior = interior_of(points);
    std::vector<Buffer<Index>> kept(Job::block_count(points.size()));
    job.for_blocks(points.size(), [&](std::size_t begin, std::size_t end) {
        Buffer<Index> rows(end - begin);
        rows.resize(list_rows_outside(interior, points.subspan(begin, end - begin), static_cast<Index>(begin),
                                      rows.data()));
        kept[begin / Job::block_size].assign(rows.begin(), rows.end());
    });
    Buffer<Index> rows;
    for (const Buffer<Index>& block : kept) rows.insert(rows.end(), block.begin(), block.end());
    return rows;
}

}  // namespace planum::detail
