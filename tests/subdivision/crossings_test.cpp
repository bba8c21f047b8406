#include <map>
#include <set>

#include <gtest/gtest.h>

#include <planum/exact/predicates.hpp>
#include <planum/subdivision.hpp>

#include "subdivision/meetings.hpp"
#include "support/promises.hpp"
#include "support/rational.hpp"
#include "support/segments.hpp"

namespace planum::test {
namespace {

constexpr std::array algorithms = {CrossingAlgorithm::automatic, CrossingAlgorithm::bentley_ottmann};

std::vector<IndexPair> pairs_by_trying_all(const Segments& segments) {
    std::vector<IndexPair> pairs;
    for (Index i = 0; i < segments.size(); ++i) {
        for (Index j = i + 1; j < segments.size(); ++j) {
            if (contact(segments[i], segments[j]) != Contact::disjoint) pairs.push_back({i, j});
        }
    }
    return pairs;
}

using Meetings = std::map<std::pair<Rational, Rational>, std::set<Index>>;

Meetings points_by_trying_all(const Segments& segments) {
    Meetings meetings;
    for (const auto [i, j] : pairs_by_trying_all(segments)) {
        const Segment2 a = segments[i];
        const Segment2 b = segments[j];
        if (contact(a, b) == Contact::crossing) {
            const Rational before = turn(rational(b.from), rational(b.to), rational(a.from));
            const Rational share = before / (before - turn(rational(b.from), rational(b.to), rational(a.to)));
            const auto along = [&](const Rational& from, const Rational& to) {
                return from + share * (to - from);
            };
            meetings[{along(a.from.x, a.to.x), along(a.from.y, a.to.y)}].insert({i, j});
        }
        for (const Point2 end : {a.from, a.to, b.from, b.to}) {
            if (contact(a, {end, end}) != Contact::disjoint && contact(b, {end, end}) != Contact::disjoint) {
                meetings[{end.x, end.y}].insert({i, j});
            }
        }
    }
    return meetings;
}

Segments short_segments(std::size_t count, std::uint64_t side, double step, Random& random) {
    Segments segments;
    for (const Point2 from : lattice(random, count, side)) {
        const Point2 to = {from.x + small_integer(random, 7) - 3, from.y + small_integer(random, 7) - 3};
        segments.push_back({{from.x * step, from.y * step}, {to.x * step, to.y * step}});
    }
    return segments;
}

TEST(Crossings, MatchAllPairsInFractions) {
    Random random(1);
    for (const std::size_t count : {0, 2, 4, 6, 10, 10, 16, 24, 44}) {
        for (const auto& [name, ends] : scribbles(count, random)) {
            SCOPED_TRACE(name + ", " + std::to_string(count));
            const Segments segments = paired_up(ends);
            const Meetings meetings = points_by_trying_all(segments);
            for (const CrossingAlgorithm algorithm : algorithms) {
                ASSERT_EQ(crossing_pairs(segments, {algorithm}), pairs_by_trying_all(segments));
                const CrossingPoints found = crossing_points(segments, {algorithm});
                ASSERT_EQ(found.size(), meetings.size());
                std::size_t i = 0;
                for (const auto& [place, through] : meetings) {
                    ASSERT_TRUE(rounds_to({place.first, place.second}, found.points()[i]));
                    ASSERT_TRUE(std::ranges::equal(found.segments(i++), through));
                }
            }
            const std::optional<IndexPair> first = any_crossing(segments);
            ASSERT_EQ(first.has_value(), !meetings.empty());
            if (first) {
                ASSERT_EQ(*first, (IndexPair{*meetings.begin()->second.begin(),
                                             *++meetings.begin()->second.begin()}));
            }
        }
    }
}

TEST(Crossings, GridAndSweepAgreeOnShortSegments) {
    Random random(2);
    for (const double step : {1.0, 0.1, 1e300, 5e-324}) {
        const Segments segments = short_segments(1500, 70, step, random);
        const Context context;
        detail::Job job(context);
        if (step > 1e-300) {
            EXPECT_TRUE(detail::pairs_by_grid(segments, {}, job));
        }
        EXPECT_EQ(crossing_pairs(segments), pairs_by_trying_all(segments));
        EXPECT_TRUE(crossing_points(segments) ==
                    crossing_points(segments, {CrossingAlgorithm::bentley_ottmann}));
    }
}

TEST(Crossings, GridGivesWayWhereItWouldBeQuadratic) {
    Segments diagonals;
    Segments star;
    for (int i = 0; i < 30'000; ++i) {
        diagonals.push_back({{1.0 * i, 0}, {i + 1e6, 1e6}});
        star.push_back({{-1, -1.0 * i}, {2, 2.0 * i}});
    }
    const Context context;
    detail::Job job(context);
    EXPECT_FALSE(detail::pairs_by_grid(diagonals, {}, job));
    EXPECT_TRUE(crossing_pairs(diagonals).empty());
    const CrossingPoints center = crossing_points(star);
    ASSERT_EQ(center.size(), 1U);
    EXPECT_EQ(center.segments(0).size(), star.size());
}

TEST(Crossings, RedBluePairsAreThoseOfDifferentColours) {
    Random random(3);
    for (const auto& [name, ends] : scribbles(60, random)) {
        const Segments segments = paired_up(ends);
        const auto red = static_cast<Index>(random.below(segments.size() + 1));
        std::vector<IndexPair> expected;
        for (const auto [i, j] : pairs_by_trying_all(segments)) {
            if (i < red && j >= red) expected.push_back({i, j - red});
        }
        for (const CrossingAlgorithm algorithm : algorithms) {
            EXPECT_EQ(
                red_blue_pairs(std::span(segments).first(red), std::span(segments).subspan(red), {algorithm}),
                expected)
                << name;
        }
    }
}

TEST(Crossings, ARingIsSimpleIfOnlyNeighbouringEdgesTouch) {
    Random random(4);
    int simple = 0;
    for (int round = 0; round < 3000; ++round) {
        const Ring ring = lattice(random, random.below(8), 4);
        Segments edges = edges_of(ring);
        std::erase_if(edges, [](const Segment2& edge) { return edge.from == edge.to; });
        const std::vector<IndexPair> pairs = pairs_by_trying_all(edges);
        const bool expected = edges.size() >= 3 && pairs.size() == edges.size() &&
                              std::ranges::all_of(pairs, [&](IndexPair pair) {
                                  return contact(edges[pair[0]], edges[pair[1]]) == Contact::touching;
                              });
        ASSERT_EQ(is_simple(ring), expected) << testing::PrintToString(ring);
        simple += static_cast<int>(expected);
    }
    EXPECT_GT(simple, 300);
}

TEST(Crossings, KeepThePromises) {
    Random random(5);
    const Segments segments = short_segments(40'000, 700, 0.1, random);
    for (const CrossingAlgorithm algorithm : algorithms) {
        const auto run = [&](const Points& /*unused*/, const Context& context) {
            return crossing_points(segments, {algorithm, context});
        };
        expect_threads_do_not_matter({}, run);
        expect_reports_progress({}, run);
        expect_can_be_stopped({}, run);
    }
    expect_names_the_first_bad_row([](const Points& points, const Context& context) {
        Segments rows;
        for (const Point2 point : points) rows.push_back({{0, 0}, point});
        return crossing_pairs(rows, {.context = context});
    });
}

}  // namespace
}  // namespace planum::test
