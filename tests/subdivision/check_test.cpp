#include <gmock/gmock.h>

#include <planum/subdivision.hpp>

#include "support/promises.hpp"
#include "support/segments.hpp"

namespace planum::test {
namespace {

using testing::HasSubstr;
using Pairs = std::vector<IndexPair>;

/// The first three meet at (1/3, 2/3), and the fourth overlaps the first from (1, 2) to (2, 4).
const Segments example = {{{0, 0}, {2, 4}}, {{0, 1}, {1, 0}}, {{-1, 0}, {1, 1}}, {{3, 6}, {1, 2}}};

TEST(CheckCrossings, AcceptsRightAnswersAndNoticesAnyLoss) {
    Random random(1);
    for (int round = 0; round < 6; ++round) {
        for (const auto& [name, ends] : scribbles(24, random)) {
            SCOPED_TRACE(name);
            const Segments segments = paired_up(ends);
            const auto red = std::span(segments).first(4);
            const auto blue = std::span(segments).subspan(4);
            const auto expect_all_needed = [&](Pairs pairs, const auto& check) {
                EXPECT_EQ(check(pairs).problem, "");
                if (pairs.empty()) return;
                pairs.erase(pairs.begin() + static_cast<std::ptrdiff_t>(random.below(pairs.size())));
                EXPECT_THAT(check(pairs).problem, HasSubstr("not listed"));
            };
            expect_all_needed(crossing_pairs(segments),
                              [&](const Pairs& pairs) { return check_crossing_pairs(segments, pairs); });
            expect_all_needed(red_blue_pairs(red, blue),
                              [&](const Pairs& pairs) { return check_red_blue_pairs(red, blue, pairs); });
            EXPECT_EQ(check_crossing_points(segments, crossing_points(segments)).problem, "");
        }
    }
}

TEST(CheckCrossings, NamesEachFaultInPairs) {
    const auto fault = [](const Pairs& pairs) { return check_crossing_pairs(example, pairs).problem; };
    EXPECT_EQ(fault({{0, 1}, {0, 2}, {0, 3}, {1, 2}}), "");
    EXPECT_EQ(fault({{0, 1}, {0, 2}, {1, 2}}), "segments 0 and 3 meet, but are not listed");
    EXPECT_EQ(fault({{1, 3}}), "segments 1 and 3 do not meet");
    EXPECT_THAT(fault({{0, 2}, {0, 1}}), HasSubstr("out of order"));
    EXPECT_THAT(fault({{0, 1}, {0, 1}}), HasSubstr("repeated"));
    EXPECT_THAT(fault({{1, 1}}), HasSubstr("does not ascend"));
    EXPECT_THAT(fault({{0, 4}}), HasSubstr("names no segment"));
    EXPECT_FALSE(
        check_red_blue_pairs(std::span(example).first(1), std::span(example).last(1), Pairs{{0, 0}, {0, 1}}));
}

TEST(CheckCrossings, NamesEachFaultInPoints) {
    const auto fault = [](const Points& points, const std::vector<std::vector<Index>>& lists) {
        CrossingPoints::Arrays arrays = {.points = {points.begin(), points.end()}};
        for (const auto& list : lists) arrays.segments.push_back(list);
        return check_crossing_points(example, CrossingPoints(arrays)).problem;
    };
    const Point2 triple = {1.0 / 3, 2.0 / 3};
    EXPECT_EQ(fault({triple, {1, 2}, {2, 4}}, {{0, 1, 2}, {0, 3}, {0, 3}}), "");
    EXPECT_THAT(fault({triple, {1, 2}}, {{0, 1, 2}, {0, 3}}),
                HasSubstr("no point is where segments 0 and 3"));
    EXPECT_THAT(fault({triple, {1, 2}, {2, 4}, {3, 6}}, {{0, 1, 2}, {0, 3}, {0, 3}, {3}}),
                HasSubstr("too many"));
    EXPECT_THAT(fault({triple, triple}, {{0, 1}, {0, 2}}), HasSubstr("just the segments"));
    EXPECT_THAT(fault({{std::nextafter(triple.x, 1), triple.y}}, {{0, 1, 2}}),
                HasSubstr("point 0 is not where"));
    EXPECT_THAT(fault({triple}, {}), HasSubstr("do not go with"));
}

TEST(CheckCrossings, KeepsThePromises) {
    expect_keeps_the_promises(generate_points(Distribution::disc, 40'000),
                              [](const Points& points, const Context& context) {
                                  Segments dots;
                                  for (const Point2 point : points) dots.push_back({point, point});
                                  return check_crossing_pairs(dots, {}, context).problem;
                              });
}

}  // namespace
}  // namespace planum::test
