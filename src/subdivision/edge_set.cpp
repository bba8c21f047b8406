#include "subdivision/edge_set.hpp"

#include <utility>

#include "core/validate.hpp"

namespace planum::detail {

EdgeSetBuilder::EdgeSetBuilder(std::size_t point_count) {
    require_within_limit(point_count);
    points_.reserve(point_count);
}

void EdgeSetBuilder::add(std::span<const Point2> points, std::size_t source, Kind kind) {
    if (points.empty()) return;
    // Adding zero turns -0.0 into 0.0, so that no result shows which of two equal points came first.
    const std::size_t start = points_.size();
    points_.resize(start + points.size());
    for (std::size_t i = 0; i < points.size(); ++i)
        points_[start + i] = {points[i].x + 0.0, points[i].y + 0.0};
    runs_.push_back({static_cast<Index>(points_.size()), static_cast<Index>(source), kind});
}

EdgeSet EdgeSetBuilder::finish(Job& job, double until) && {
    job.begin_stage(until, points_.size());
    RankedPoints vertices = rank_points(std::exchange(points_, {}), job);
    return EdgeSet::connect(std::move(vertices), [&](const auto& add) {
        Index start = 0;
        for (const Run& run : runs_) {
            for (Index row = start; row + 1 < run.end && run.kind != Kind::points; ++row) {
                add(row, row + 1, run.kind == Kind::path ? run.source + (row - start) : run.source);
                job.poll(row);
            }
            if (run.kind == Kind::ring) add(run.end - 1, start, run.source);
            start = run.end;
        }
    });
}

EdgeSet edges_of(std::span<const Segment2> segments, Job& job, double until) {
    EdgeSetBuilder builder(2 * segments.size());
    for (std::size_t i = 0; i < segments.size(); ++i)
        builder.add_path(std::array{segments[i].from, segments[i].to}, i);
    return std::move(builder).finish(job, until);
}

}  // namespace planum::detail
