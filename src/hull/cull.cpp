#include "hull/cull.hpp"

#include <algorithm>
#include <vector>

#include "core/validate.hpp"
#include "hull/interior.hpp"

namespace planum::detail {
namespace {

/// Short runs from all over the input. A run costs little more to fetch than one point.
Buffer<Point2> sample_in_runs(std::span<const Point2> points, std::size_t size) {
    constexpr std::size_t run = 16;
    const std::size_t runs = size / run;
    Buffer<Point2> sample(runs * run);
    for (std::size_t i = 0; i < runs; ++i) {
        std::ranges::copy(points.subspan(i * (points.size() / runs), run), &sample[i * run]);
    }
    return sample;
}

/// The interior of a sample, unless that holds too few of the sample's own points.
std::optional<Interior> worthwhile_interior(std::span<const Point2> sample, std::size_t most_columns) {
    Interior interior(sample, std::min(sample.size() / 4, most_columns));
    const std::size_t stride = sample.size() / 256 + 1;
    std::size_t inside = 0;
    for (std::size_t i = 0; i < sample.size(); i += stride)
        inside += interior.contains(sample[i]) ? stride : 0;
    if (inside < sample.size() / 4) return std::nullopt;
    return interior;
}

Candidates keep_outside(const Interior& interior, std::span<const Point2> points, Job& job) {
    std::vector<Candidates> blocks(Job::block_count(points.size()));
    job.for_blocks(points.size(), [&](std::size_t begin, std::size_t end) {
        Buffer<Index> positions(end - begin);
        positions.resize(list_outside(interior, points.subspan(begin, end - begin), positions.data()));
        Candidates& kept = blocks[begin / Job::block_size];
        kept = {Buffer<Point2>(positions.size()), Buffer<Index>(positions.size())};
        for (std::size_t i = 0; i < positions.size(); ++i) {
            kept.rows[i] = static_cast<Index>(begin) + positions[i];
            kept.points[i] = points[kept.rows[i]];
        }
        if (!std::ranges::all_of(kept.points, is_finite)) require_finite(points);
    });

    std::size_t count = 0;
    for (const Candidates& block : blocks) count += block.rows.size();
    Candidates all;
    all.points.reserve(count);
    all.rows.reserve(count);
    for (const Candidates& block : blocks) {
        all.points.insert(all.points.end(), block.points.begin(), block.points.end());
        all.rows.insert(all.rows.end(), block.rows.begin(), block.rows.end());
    }
    return all;
}

}  // namespace

std::optional<Candidates> cull_interior(std::span<const Point2> points, Job& job) {
    constexpr std::size_t fewest_points = 200;
    if (points.size() < fewest_points) {
        require_finite(points);
        return std::nullopt;
    }

    // A first round by a small sample, whose table fits the nearest cache.
    const Buffer<Point2> sample =
        sample_in_runs(points, std::clamp<std::size_t>(points.size() / 32, 64, 1 << 17));
    if (!std::ranges::all_of(sample, is_finite)) require_finite(points);
    const std::optional<Interior> coarse = worthwhile_interior(sample, 4096);
    if (!coarse) {
        require_finite(points);
        return std::nullopt;
    }
    Candidates first = keep_outside(*coarse, points, job);

    // A second by all that is left, which lies near the hull.
    if (first.points.size() < fewest_points) return first;
    const std::optional<Interior> fine = worthwhile_interior(first.points, 1 << 15);
    if (!fine) return first;
    Candidates second = keep_outside(*fine, first.points, job);
    for (Index& row : second.rows) row = first.rows[row];
    return second;
}

}  // namespace planum::detail
