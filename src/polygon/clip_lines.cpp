#include <algorithm>
#include <utility>

#include <planum/polygon/clip_lines.hpp>

#include "core/jagged_build.hpp"
#include "core/validate.hpp"
#include "polygon/coverage.hpp"
#include "subdivision/shape_range.hpp"

namespace planum {
namespace {

using namespace detail;

/// An edge of a line is named by the position of its first point, and has the source after the shapes'.
EdgeSet edges_of(const Lines& lines, const Shapes& region, Job& job) {
    const Jagged<Point2>& paths = lines.paths();
    EdgeSetBuilder builder(paths.values().size() + region.rings().values().size());
    ShapeRange(region).add_to(builder, 0);
    for (std::size_t path = 0; path < paths.size(); ++path) {
        builder.add_path(paths[path], region.size() + paths.offsets()[path]);
    }
    return std::move(builder).finish(job, 0.2);
}

/// For each edge of the lines, from left to right, where its kept parts begin and end.
Jagged<Point2> find_cuts(const Lines& lines, const Shapes& region, const ClipOptions& options, Job& job) {
    const EdgeSet edges = edges_of(lines, region, job);
    Sweep sweep(edges, job, 0.9);
    Coverage coverage(sweep, 0, region.size(), options.fill);
    std::vector<bool> is_kept(lines.paths().values().size());
    std::vector<std::pair<Index, Point2>> cuts;
    const auto keep = [&](const Strand& strand, bool from_here_on) {
        if (strand.source < region.size()) return;
        const auto edge = static_cast<Index>(strand.source - region.size());
        if (is_kept[edge] != from_here_on) cuts.emplace_back(edge, sweep.point());
        is_kept[edge] = from_here_on;
    };

    while (sweep.advance()) {
        for (const Strand& strand : sweep.incoming()) {
            if (strand.to == sweep.vertex()) keep(strand, false);
        }
        if (!sweep.is_bend()) coverage.update();
        Index below = sweep.below();
        for (std::span<const Strand> rest = sweep.outgoing(); !rest.empty();) {
            const auto bundle =
                rest.first(std::ranges::find_if(rest, &Strand::ends_bundle) - rest.begin() + 1);
            const bool is_inside = coverage.covers_above(below) || coverage.covers_above(bundle.back().slot);
            for (const Strand& strand : bundle) keep(strand, is_inside != options.outside);
            below = bundle.back().slot;
            rest = rest.subspan(bundle.size());
        }
    }
    return group_by_key<Point2>(is_kept.size(), [&](const auto& add) {
        for (const auto& [edge, point] : cuts) add(edge, point);
    });
}

/// Joins the kept parts of a path's edges wherever one leads into the next.
void add_kept_parts(std::span<const Point2> path, std::size_t first_edge, const Jagged<Point2>& cuts,
                    Jagged<Point2>& parts) {
    Path part;
    const auto go_on_from = [&](Point2 point) {
        if (!part.empty() && part.back() == point) return;
        if (part.size() > 1) parts.push_back(part);
        part.assign(1, point);
    };
    for (std::size_t i = 0; i + 1 < path.size(); ++i) {
        const std::span<const Point2> ends = cuts[first_edge + i];
        const auto end = [&](std::size_t k) { return ends[path[i] < path[i + 1] ? k : ends.size() - 1 - k]; };
        for (std::size_t k = 0; k < ends.size(); k += 2) {
            go_on_from(end(k));
            if (end(k + 1) != part.back()) part.push_back(end(k + 1));
        }
        go_on_from({path[i + 1].x + 0.0, path[i + 1].y + 0.0});
    }
    if (part.size() > 1) parts.push_back(part);
}

}  // namespace

Lines clip_lines(const Lines& lines, const Shapes& region, const ClipOptions& options) {
    Job job(options.context);
    require_valid(lines);
    require_valid(region);
    const Jagged<Point2> cuts = find_cuts(lines, region, options, job);
    Lines::Arrays kept;
    job.begin_stage(1, lines.size());
    job.in_order(lines.size(), [&](std::size_t line) {
        for (const std::size_t path : lines.paths_of(line)) {
            add_kept_parts(lines.paths()[path], lines.paths().offsets()[path], cuts, kept.paths);
        }
        kept.path_starts.push_back(kept.paths.size());
    });
    job.finish();
    return Lines(std::move(kept));
}

}  // namespace planum
