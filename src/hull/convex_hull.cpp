#include <algorithm>

#include <planum/hull/convex_hull.hpp>

#include "core/job.hpp"
#include "core/validate.hpp"
#include "hull/andrew.hpp"
#include "hull/cull.hpp"

namespace planum {
namespace {

using namespace detail;

/// Culls for as long as that halves the points, so all the rounds together take linear time.
std::vector<Index> culled_hull(std::span<const Point2> points, Job& job) {
    constexpr std::size_t worth_culling = 200;
    if (points.size() >= worth_culling) {
        job.begin_stage(0.7, points.size());
        const Buffer<Index> rows = cull_interior(points, job);
        if (rows.size() <= points.size() / 2) {
            Buffer<Point2> remaining(rows.size());
            std::ranges::transform(rows, remaining.begin(), [&](Index row) { return points[row]; });
            if (!std::ranges::all_of(remaining, is_finite)) require_finite(points);
            std::vector<Index> corners = culled_hull(remaining, job);
            for (Index& corner : corners) corner = rows[corner];
            return corners;
        }
    }
    require_finite(points);
    return andrew_hull(points, job);
}

}  // namespace

std::vector<Index> convex_hull(std::span<const Point2> points, const HullOptions& options) {
    Job job(options.context);
    require_within_limit(points.size());
    std::vector<Index> corners = culled_hull(points, job);
    job.finish();
    return corners;
}

}  // namespace planum
