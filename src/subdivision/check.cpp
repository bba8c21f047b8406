#include <algorithm>
#include <vector>

#include <planum/exact/constructed_point.hpp>
#include <planum/subdivision/check.hpp>

#include "core/checking.hpp"
#include "core/validate.hpp"
#include "exact/kernel.hpp"
#include "subdivision/box_scan.hpp"

namespace planum {
namespace {

using namespace detail;
using Segments = std::span<const Segment2>;

bool meet(const Segment2& a, const Segment2& b) { return exact::contact(a, b) != Contact::disjoint; }

/// Checks all about the pairs but that none is missing.
void check_listed(Segments firsts, Segments seconds, std::span<const IndexPair> pairs, Job& job) {
    job.begin_stage(0.2, pairs.size());
    job.in_order(pairs.size(), [&](std::size_t i) {
        const auto [a, b] = pairs[i];
        expect(a < firsts.size() && b < seconds.size(), "pair ", i, " names no segment");
        expect(i == 0 || pairs[i - 1] < pairs[i], "pair ", i, " is repeated or out of order");
        expect(meet(firsts[a], seconds[b]), "segments ", a, " and ", b, " do not meet");
    });
}

void expect_listed(std::span<const IndexPair> pairs, IndexPair pair) {
    expect(std::ranges::binary_search(pairs, pair), "segments ", pair[0], " and ", pair[1],
           " meet, but are not listed");
}

/// A place where two segments meet.
struct Meeting {
    ConstructedPoint point;
    IndexPair segments;
};

/// Each crossing, and each end of one segment that lies on another, in lexicographic order.
std::vector<Meeting> sorted_meetings(Segments segments, Job& job) {
    std::vector<Meeting> meetings;
    for_each_box_pair(segments, job, 0.7, [&](Index i, Index j) {
        const Segment2& a = segments[i];
        const Segment2& b = segments[j];
        const Contact contact = exact::contact(a, b);
        if (contact == Contact::disjoint) return;
        if (contact == Contact::crossing) {
            return meetings.push_back(
                {ConstructedPoint::crossing(a, b).value(), {i, j}});  // NOLINT(*-optional-access)
        }
        const std::array ends = {a.from, a.to, b.from, b.to};
        for (auto end = ends.begin(); end != ends.end(); ++end) {
            const bool is_new = std::find(ends.begin(), end, *end) == end;
            if (is_new && meet(a, {*end, *end}) && meet(b, {*end, *end})) {
                meetings.push_back({ConstructedPoint::input(*end), {i, j}});
            }
        }
    });
    std::size_t steps = 0;
    std::ranges::sort(meetings, [&](const Meeting& a, const Meeting& b) {
        job.poll(steps++);
        return compare_lexicographically(a.point, b.point) == Sign::negative;
    });
    return meetings;
}

/// The segments of the meetings at the first one's point, which it takes off the list.
std::vector<Index> take_first_point(std::span<const Meeting>& meetings) {
    const ConstructedPoint point = meetings.front().point;
    std::vector<Index> through;
    do {
        through.insert(through.end(), meetings.front().segments.begin(), meetings.front().segments.end());
        meetings = meetings.subspan(1);
    } while (!meetings.empty() && compare_lexicographically(meetings.front().point, point) == Sign::zero);
    std::ranges::sort(through);
    through.erase(std::unique(through.begin(), through.end()), through.end());
    return through;
}

}  // namespace

Verdict check_crossing_pairs(std::span<const Segment2> segments, std::span<const IndexPair> pairs,
                             const Context& context) {
    return judge(context, [&](Job& job) {
        require_valid(segments);
        for (const auto [a, b] : pairs) expect(a < b, "the pair of ", a, " and ", b, " does not ascend");
        check_listed(segments, segments, pairs, job);
        for_each_box_pair(segments, job, 1, [&](Index a, Index b) {
            if (meet(segments[a], segments[b])) expect_listed(pairs, {a, b});
        });
    });
}

Verdict check_crossing_points(std::span<const Segment2> segments, const CrossingPoints& points,
                              const Context& context) {
    return judge(context, [&](Job& job) {
        require_valid(segments);
        const Jagged<Index>& lists = points.arrays().segments;
        expect(lists.size() == points.size() && std::ranges::is_sorted(lists.offsets()) &&
                   (lists.empty() || lists.offsets().back() == lists.values().size()),
               "the lists of segments do not go with the points");

        const std::vector<Meeting> meetings = sorted_meetings(segments, job);
        std::span<const Meeting> left = meetings;
        job.begin_stage(1, points.size());
        job.in_order(points.size(), [&](std::size_t i) {
            expect(!left.empty(), "point ", i, " is one too many");
            expect(points.points()[i] == left.front().point.rounded(), "point ", i, " is not where segments ",
                   left.front().segments[0], " and ", left.front().segments[1], " meet");
            expect(std::ranges::equal(points.segments(i), take_first_point(left)), "point ", i,
                   " does not list just the segments through it");
        });
        if (!left.empty())
            fail("no point is where segments ", left[0].segments[0], " and ", left[0].segments[1], " meet");
    });
}

Verdict check_red_blue_pairs(std::span<const Segment2> red, std::span<const Segment2> blue,
                             std::span<const IndexPair> pairs, const Context& context) {
    return judge(context, [&](Job& job) {
        require_valid(red, "red segment");
        require_valid(blue, "blue segment");
        check_listed(red, blue, pairs, job);

        std::vector<Segment2> both(red.begin(), red.end());
        both.insert(both.end(), blue.begin(), blue.end());
        const auto first_blue = static_cast<Index>(red.size());
        for_each_box_pair(both, job, 1, [&](Index a, Index b) {
            if (a < first_blue && b >= first_blue && meet(both[a], both[b])) {
                expect_listed(pairs, {a, b - first_blue});
            }
        });
    });
}

}  // namespace planum
