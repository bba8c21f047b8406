#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <planum/exact.hpp>
#include <planum/hull.hpp>

#include "hull/cull.hpp"
#include "support/promises.hpp"

namespace planum::test {
namespace {

using Corners = std::vector<Index>;

/// Follows the pairs of points that have all others to their left or between them.
Corners hull_by_definition(const Points& points) {
    if (points.empty()) return {};
    const auto is_edge = [&](Point2 a, Point2 b) {
        return a != b && std::ranges::all_of(points, [&](Point2 p) {
                   const Sign side = orientation(a, b, p);
                   return side == Sign::positive ||
                          (side == Sign::zero && bounding_box(Points{a, b}).contains(p));
               });
    };
    Corners corners;
    for (auto corner = std::min_element(points.begin(), points.end()); corner != points.end();) {
        corners.push_back(static_cast<Index>(corner - points.begin()));
        corner = std::ranges::find_if(points, [&](Point2 next) { return is_edge(*corner, next); });
        if (corner - points.begin() == corners.front()) break;
    }
    return corners;
}

TEST(ConvexHull, MatchesTheDefinitionOnSmallIntegers) {
    Random random(1);
    for (int round = 0; round < 3'000; ++round) {
        const Points points = lattice(random, random.below(round % 20 == 0 ? 600 : 25), 1 + random.below(12));
        ASSERT_EQ(convex_hull(points), hull_by_definition(points));
    }
}

TEST(ConvexHull, MatchesTheDefinitionOnHardInput) {
    for (const auto& [name, points] : hard_point_sets(250, 1)) {
        EXPECT_EQ(convex_hull(points), hull_by_definition(points)) << name;
    }
}

TEST(ConvexHull, PassesTheCheckerOnLargeHardInput) {
    for (const auto& [name, points] : hard_point_sets(60'000, 2)) {
        EXPECT_EQ(check_convex_hull(points, convex_hull(points)).problem, "") << name;
    }
}

TEST(ConvexHull, KeepsThePromises) {
    for (const Distribution kind : {Distribution::disc, Distribution::circle}) {
        expect_keeps_the_promises(generate_points(kind, 100'000),
                                  [](const Points& points, const Context& context) {
                                      return convex_hull(points, {.context = context});
                                  });
    }
}

Buffer<Index> cull(const Points& points) {
    const Context context;
    detail::Job job(context);
    return detail::cull_interior(points, job).value_or(detail::Candidates{}).rows;
}

TEST(Cull, DropsMostOfADisc) {
    const Buffer<Index> kept = cull(generate_points(Distribution::disc, 500'000));
    EXPECT_GT(kept.size(), 200U);
    EXPECT_LT(kept.size(), 5'000U);
}

TEST(Cull, KeepsTheSameRowsAtEveryVectorWidth) {
    for (const auto& [name, points] : hard_point_sets(5'003, 3)) {
        const Buffer<Index> widest = cull(points);
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            EXPECT_EQ(cull(points), widest) << name << " with " << hwy::TargetName(target);
        }
        hwy::SetSupportedTargetsForTest(0);
    }
}

TEST(CheckConvexHull, RejectsEachKindOfWrongAnswer) {
    const Points points = {{0, 0}, {4, 0}, {5, 3}, {2, 5}, {0, 3}, {2, 0}, {2, 2}, {4, 0}};
    EXPECT_TRUE(check_convex_hull(points, Corners{0, 1, 2, 3, 4}));
    EXPECT_EQ(check_convex_hull(points, Corners{0, 1, 2, 4}).problem, "point 3 is outside the hull");
    EXPECT_EQ(check_convex_hull(points, Corners{0, 7, 2, 3, 4}).problem,
              "corner 7 equals the earlier point 1");
    for (const Corners& wrong : std::vector<Corners>{{},
                                                     {0},
                                                     {0, 2},
                                                     {1, 2, 3, 4, 0},
                                                     {0, 4, 3, 2, 1},
                                                     {0, 5, 1, 2, 3, 4},
                                                     {0, 1, 6, 2, 3, 4},
                                                     {0, 2, 4, 1, 3},
                                                     {0, 1, 2, 3, 4, 0, 1, 2, 3, 4},
                                                     {0, 1, 2, 3, 8}}) {
        EXPECT_FALSE(check_convex_hull(points, wrong)) << testing::PrintToString(wrong);
    }
}

TEST(CheckConvexHull, AcceptsOnlyTheOneRightList) {
    Random random(4);
    for (int round = 0; round < 100'000; ++round) {
        const Points points = lattice(random, 1 + random.below(5), 3);
        Corners guess(random.below(5));
        for (Index& corner : guess) corner = static_cast<Index>(random.below(points.size()));
        ASSERT_EQ(static_cast<bool>(check_convex_hull(points, guess)), guess == hull_by_definition(points));
    }
}

}  // namespace
}  // namespace planum::test
