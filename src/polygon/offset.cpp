#include <algorithm>
#include <cmath>

#include <planum/core/error.hpp>
#include <planum/polygon/offset.hpp>

#include "core/validate.hpp"
#include "polygon/each.hpp"
#include "polygon/outline.hpp"
#include "polygon/region.hpp"

namespace planum {
namespace {

using namespace detail;

double validated(double distance, const OffsetOptions& options) {
    if (!std::isfinite(distance)) throw InvalidInput("the distance is not finite");
    if (options.quarter_segments < 1 || options.quarter_segments > 100'000) {
        throw InvalidInput("a quarter circle must have from 1 to 100000 segments");
    }
    if (!(std::isfinite(options.mitre_limit) && options.mitre_limit >= 1)) {
        throw InvalidInput("the mitre limit must be finite, and at least 1");
    }
    return distance;
}

/// What the items of one call share.
class Offsetter {
public:
    Offsetter(double distance, const OffsetOptions& options)
        : distance_(validated(distance, options)),
          options_(options),
          lattice_(options.grid),
          joins_(std::abs(distance), options) {}

    [[nodiscard]] MultiPolygon of_shapes(ShapeRange shapes, Job& job) const {
        if (distance_ == 0) return covered(shapes, options_.fill, job);
        MultiPolygon region =
            combine(BooleanOperation::union_of, shapes, {}, options_.fill, exact::Lattice(), job, 0.3);

        // Shrinking is growing the outside, which the reversed rings wind around once more than the inside.
        const bool shrinks = distance_ < 0;
        Outlines outlines(joins_, job);
        const auto add = [&](Ring& ring, bool is_shell) {
            if (shrinks) std::ranges::reverse(ring);
            outlines.add_ring(ring, is_shell == shrinks);
        };
        for (Polygon& polygon : region) {
            add(polygon.shell, true);
            for (Ring& hole : polygon.holes) add(hole, false);
            outlines.end_shape();
        }
        return covered(std::move(outlines).finish(), shrinks ? FillRule::negative : FillRule::positive, job);
    }

    [[nodiscard]] MultiPolygon of_paths(const Lines& lines, Positions paths, Job& job) const {
        if (distance_ <= 0) return {};
        Outlines outlines(joins_, job);
        for (const std::size_t path : paths) {
            outlines.add_path(lines.paths()[path], options_.cap);
            outlines.end_shape();
        }
        return covered(std::move(outlines).finish(), FillRule::positive, job);
    }

private:
    [[nodiscard]] MultiPolygon covered(ShapeRange shapes, FillRule fill, Job& job) const {
        return combine(BooleanOperation::union_of, shapes, {}, fill, lattice_, job, 1);
    }

    double distance_;
    const OffsetOptions& options_;
    exact::Lattice lattice_;
    Joins joins_;
};

}  // namespace

MultiPolygon offset(const Shapes& shapes, double distance, const OffsetOptions& options) {
    Job job(options.context);
    const Offsetter offsetter(distance, options);
    require_valid(shapes);
    MultiPolygon result = offsetter.of_shapes(shapes, job);
    job.finish();
    return result;
}

Shapes offset_each(const Shapes& shapes, double distance, const OffsetOptions& options) {
    Job job(options.context);
    const Offsetter offsetter(distance, options);
    require_valid(shapes);
    return batches_of(shapes).make_shapes(
        job, [&](std::size_t shape, Job& own_job) { return offsetter.of_shapes({shapes, shape}, own_job); });
}

MultiPolygon offset_lines(const Lines& lines, double distance, const OffsetOptions& options) {
    Job job(options.context);
    const Offsetter offsetter(distance, options);
    require_valid(lines);
    MultiPolygon result = offsetter.of_paths(lines, Positions(0, lines.paths().size()), job);
    job.finish();
    return result;
}

Shapes offset_each_line(const Lines& lines, double distance, const OffsetOptions& options) {
    Job job(options.context);
    const Offsetter offsetter(distance, options);
    require_valid(lines);
    const Batches batches(lines.size(), [&](std::size_t line) {
        std::size_t weight = 0;
        for (const std::size_t path : lines.paths_of(line)) {
            weight += 2 * lines.paths()[path].size() + 4 * std::size_t{options.quarter_segments};
        }
        return weight;
    });
    return batches.make_shapes(job, [&](std::size_t line, Job& own_job) {
        return offsetter.of_paths(lines, lines.paths_of(line), own_job);
    });
}

}  // namespace planum
