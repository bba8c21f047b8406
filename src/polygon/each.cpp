#include "polygon/each.hpp"

#include <utility>

#include "subdivision/shape_range.hpp"

namespace planum::detail {
namespace {

/// Makes room once, and frees each part once that is copied.
Shapes joined(std::vector<Shapes> parts, Job& job) {
    if (parts.size() == 1) return std::move(parts.front());
    std::size_t point_count = 0;
    for (const Shapes& part : parts) point_count += part.rings().values().size();
    Buffer<Point2> room;
    room.reserve(point_count);
    Shapes all({.rings = {{0}, std::move(room)}});
    for (Shapes& part : parts) {
        all.append(std::exchange(part, {}));
        job.advance();
    }
    return all;
}

}  // namespace

Batches::Batches(std::size_t item_count, FunctionRef<std::size_t(std::size_t)> weight) {
    std::size_t load = 0;
    for (std::size_t item = 0; item < item_count; ++item) {
        load += 1 + weight(item);
        if (load < Job::block_size && item + 1 < item_count) continue;
        starts_.push_back(item + 1);
        load = 0;
    }
}

void Batches::run(Job& job, FunctionRef<void(std::size_t, std::size_t, Job&)> task) const {
    job.begin_stage(1, starts_.back());
    job.for_each(size(), [&](std::size_t batch) {
        const Context context = {.threads = 1, .progress = [&](double /*done*/) { job.advance(); }};
        Job own_job(context);
        for (std::size_t item = starts_[batch]; item < starts_[batch + 1]; ++item) task(batch, item, own_job);
        job.advance(starts_[batch + 1] - starts_[batch]);
    });
}

Shapes Batches::make_shapes(Job& job, FunctionRef<MultiPolygon(std::size_t, Job&)> make) const {
    std::vector<Shapes> parts(size());
    run(job, [&](std::size_t batch, std::size_t item, Job& own_job) {
        parts[batch].push_back(make(item, own_job));
    });
    Shapes all = joined(std::move(parts), job);
    job.finish();
    return all;
}

Batches batches_of(const Shapes& shapes) {
    return {shapes.size(), [&](std::size_t shape) { return ShapeRange(shapes, shape).points().size(); }};
}

}  // namespace planum::detail
