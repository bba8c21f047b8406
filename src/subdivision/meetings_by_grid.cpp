#include <algorithm>
#include <utility>

#include "core/jagged_build.hpp"
#include "core/point_sort.hpp"
#include "core/validate.hpp"
#include "exact/crossing.hpp"
#include "exact/kernel.hpp"
#include "subdivision/meetings.hpp"
#include "subdivision/segment_grid.hpp"

namespace planum::detail {
namespace {

using Segments = std::span<const Segment2>;

/// Calls `add(pair, contact, items)` for each pair that meets, on many threads, and returns all the items.
template <class Item, class Add>
std::optional<Buffer<Item>> collect(Segments segments, Colours colours, Job& job, const Add& add) {
    const std::optional<SegmentGrid> grid = SegmentGrid::build(segments, job);
    if (!grid) return std::nullopt;

    constexpr std::size_t cells_per_task = 1024;
    std::vector<std::vector<Item>> parts((grid->cell_count() + cells_per_task - 1) / cells_per_task);
    job.begin_stage(0.7, parts.size());
    job.for_each(parts.size(), [&](std::size_t task) {
        const std::size_t end = std::min(grid->cell_count(), (task + 1) * cells_per_task);
        grid->for_each_cell(task * cells_per_task, end, [&](std::span<const IndexPair> pairs) {
            for (const IndexPair pair : pairs) {
                if (!colours.pair_up(pair[0], pair[1])) continue;
                const Contact contact = exact::contact(segments[pair[0]], segments[pair[1]]);
                if (contact != Contact::disjoint) add(pair, contact, parts[task]);
            }
            Job::poll_current();
        });
        job.advance(1);
    });

    std::size_t total = 0;
    for (const std::vector<Item>& part : parts) total += part.size();
    Buffer<Item> items(total);
    auto end = items.begin();
    for (std::vector<Item>& part : parts) end = std::ranges::copy(std::exchange(part, {}), end).out;
    return items;
}

/// One point that a pair has in common.
struct Meeting {
    Point2 point;
    IndexPair pair;

    /// Otherwise the point is an end of a segment, and so exact.
    bool is_crossing;
};

void add_meetings(Segments segments, IndexPair pair, Contact contact, std::vector<Meeting>& meetings) {
    const Segment2& a = segments[pair[0]];
    const Segment2& b = segments[pair[1]];
    if (contact == Contact::crossing)
        return meetings.push_back({exact::Crossing::of(a, b).rounded(), pair, true});

    const auto add_ends_on = [&](const Segment2& own, const Segment2& other) {
        for (const Point2 end : {own.from, own.to}) {
            const bool is_between =
                !(end < std::min(other.from, other.to) || std::max(other.from, other.to) < end);
            const auto is_on_line = [&] {
                return end == other.from || end == other.to || exact::side_of(other, end) == Sign::zero;
            };
            if (is_between && is_on_line()) meetings.push_back({{end.x + 0.0, end.y + 0.0}, pair, false});
        }
    };
    add_ends_on(a, b);
    add_ends_on(b, a);
}

Sign compare_meetings(Segments segments, const Meeting& a, const Meeting& b) {
    if (a.point.x != b.point.x || !(a.is_crossing || b.is_crossing)) return exact::compare(a.point, b.point);
    if (!a.is_crossing) return -compare_meetings(segments, b, a);
    const auto exact_point = [&](IndexPair pair) {
        return exact::Crossing::of(segments[pair[0]], segments[pair[1]]);
    };
    return b.is_crossing ? compare_lexicographically(exact_point(a.pair), exact_point(b.pair))
                         : compare_lexicographically(exact_point(a.pair), b.point);
}

/// A radix sort of the rounded points leaves only the runs with equal x in doubt.
Buffer<Meeting> in_exact_order(Segments segments, const Buffer<Meeting>& meetings, Job& job) {
    Buffer<Point2> points(meetings.size());
    std::ranges::transform(meetings, points.begin(), &Meeting::point);
    job.begin_stage(0.8, points.size());
    const RankedPoints ranked = rank_points(points, job);
    Buffer<Meeting> sorted = group_by_key<Meeting>(ranked.points.size(), [&](const auto& add) {
                                 for (std::size_t i = 0; i < meetings.size(); ++i)
                                     add(ranked.ranks[i], meetings[i]);
                             }).take_values();

    const auto is_less = [&](const Meeting& a, const Meeting& b) {
        Job::poll_current();
        return compare_meetings(segments, a, b) == Sign::negative;
    };
    for (auto run = sorted.begin(); run != sorted.end();) {
        const auto end = std::find_if(run, sorted.end(),
                                      [&](const Meeting& next) { return next.point.x != run->point.x; });
        if (!std::is_sorted(run, end, is_less)) std::sort(run, end, is_less);
        run = end;
    }
    return sorted;
}

}  // namespace

std::optional<Buffer<IndexPair>> pairs_by_grid(Segments segments, Colours colours, Job& job) {
    return collect<IndexPair>(segments, colours, job, [](IndexPair pair, Contact /*contact*/, auto& pairs) {
        pairs.push_back(pair);
    });
}

std::optional<CrossingPoints> points_by_grid(Segments segments, Job& job) {
    auto meetings = collect<Meeting>(segments, {}, job, [&](IndexPair pair, Contact contact, auto& found) {
        add_meetings(segments, pair, contact, found);
    });
    if (!meetings || meetings->size() > max_points) return std::nullopt;
    const Buffer<Meeting> sorted = in_exact_order(segments, *meetings, job);
    meetings.reset();

    CrossingPoints::Arrays found;
    found.points.reserve(sorted.size());
    std::vector<Index> through;
    job.begin_stage(0.9, sorted.size());
    job.in_order(sorted.size(), [&](std::size_t i) {
        for (const Index segment : sorted[i].pair) through.push_back(segment);
        if (i + 1 < sorted.size() && compare_meetings(segments, sorted[i], sorted[i + 1]) == Sign::zero)
            return;
        std::ranges::sort(through);
        found.points.push_back(sorted[i].point);
        found.segments.push_back({through.begin(), std::unique(through.begin(), through.end())});
        through.clear();
    });
    return CrossingPoints(std::move(found));
}

}  // namespace planum::detail
