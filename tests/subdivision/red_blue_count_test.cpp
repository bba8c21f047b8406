#include <gtest/gtest.h>

#include <planum/subdivision/red_blue.hpp>

#include "support/promises.hpp"
#include "support/rational.hpp"
#include "support/segments.hpp"

namespace planum::test {
namespace {

/// Negative if the ends of `b` are on opposite sides of the line through `a`.
Sign straddle(const Segment2& a, const Segment2& b) {
    const auto side = [&](Point2 point) {
        return turn(rational(a.from), rational(a.to), rational(point)).sign();
    };
    return side(b.from) * side(b.to);
}

bool cross(const Segment2& a, const Segment2& b) {
    return straddle(a, b) == Sign::negative && straddle(b, a) == Sign::negative;
}

bool meet(const Segment2& a, const Segment2& b) {
    return bounding_box(std::array{a.from, a.to}).intersects(bounding_box(std::array{b.from, b.to})) &&
           straddle(a, b) != Sign::positive && straddle(b, a) != Sign::positive;
}

TEST(CountRedBluePairs, MatchesAllPairsAndRefusesEachCrossing) {
    Random random(1);
    for (std::size_t round = 0; round < 20; ++round) {
        for (const auto& [name, ends] : scribbles(4 + 4 * round, random)) {
            SCOPED_TRACE(name);
            std::array<Segments, 2> colours;
            for (const Segment2& next : paired_up(ends)) {
                Segments& own = colours[random.below(2)];
                const auto crossed =
                    std::ranges::find_if(own, [&](const Segment2& old) { return cross(old, next); });
                if (crossed == own.end()) {
                    own.push_back(random.below(8) == 0 ? Segment2{next.to, next.to} : next);
                    continue;
                }
                own.push_back(next);
                try {
                    ADD_FAILURE() << "counted " << count_red_blue_pairs(colours[0], colours[1]);
                } catch (const InvalidInput& error) {
                    EXPECT_TRUE(cross(own.at(error.row()), next));
                }
                own.pop_back();
            }
            std::uint64_t expected = 0;
            for (const Segment2& red : colours[0]) {
                for (const Segment2& blue : colours[1]) expected += meet(red, blue) ? 1 : 0;
            }
            EXPECT_EQ(count_red_blue_pairs(colours[0], colours[1]), expected);
        }
    }
}

TEST(CountRedBluePairs, CountsMoreThanCouldBeListed) {
    constexpr int count = 70'000;
    Segments rows;
    Segments columns;
    for (int i = 0; i < count; ++i) {
        rows.push_back({{0, 1.0 * i}, {count, 1.0 * i}});
        columns.push_back({{1.0 * i, 0}, {1.0 * i, count}});
    }
    EXPECT_EQ(count_red_blue_pairs(rows, columns), std::uint64_t{count} * count);
}

TEST(CountRedBluePairs, TakesManyOverlaps) {
    constexpr int count = 10'000;
    Segments shingles;
    for (int i = 0; i < count; ++i) shingles.push_back({{1.0 * i, 0}, {1.0 * (i + count), 0}});
    EXPECT_EQ(count_red_blue_pairs(shingles, shingles), std::uint64_t{count} * count);

    const Segments blue = {{{0, 0}, {2, 0}}, {{1, 0}, {4, 0}}, {{3, -1}, {3, 1}}};
    try {
        ADD_FAILURE() << "counted " << count_red_blue_pairs({}, blue);
    } catch (const InvalidInput& error) {
        EXPECT_STREQ(error.what(), "blue segments 1 and 2 cross");
    }
}

TEST(CountRedBluePairs, KeepsThePromises) {
    expect_keeps_the_promises(generate_points(Distribution::disc, 20'000),
                              [](const Points& points, const Context& context) {
                                  Segments dots;
                                  for (const Point2 point : points) dots.push_back({point, point});
                                  return count_red_blue_pairs(dots, Segments{{{-1, 0}, {1, 0}}}, context);
                              });
}

}  // namespace
}  // namespace planum::test
