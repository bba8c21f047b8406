#include <gtest/gtest.h>

#include "core/disjoint_sets.hpp"
#include "core/jagged_build.hpp"
#include "support/promises.hpp"

namespace planum::test {
namespace {

static_assert(std::totally_ordered<Point2> && std::totally_ordered<Point3>);
static_assert(std::forward_iterator<Jagged<int>::Iterator>);

std::vector<std::vector<int>> nested(const Jagged<int>& lists) {
    std::vector<std::vector<int>> result;
    for (const std::span<const int> list : lists) result.emplace_back(list.begin(), list.end());
    return result;
}

TEST(Point, OrderIsLexicographicAndZerosAreEqual) {
    EXPECT_TRUE((Point2{0, 9} < Point2{1, 0}));
    EXPECT_TRUE((Point2{-0.0, 1} < Point2{0.0, 2}));
    EXPECT_TRUE((Point3{1, 1, 0} < Point3{1, 1, 2}));
    EXPECT_FALSE((Point3{1, 2, 0} < Point3{1, 1, 2}));
    EXPECT_EQ((Point2{-0.0, 0.0}), (Point2{0.0, -0.0}));
}

TEST(Box, IsClosed) {
    const Box2 box = bounding_box(Points{{1, 5}, {3, 2}, {2, 4}});
    EXPECT_EQ(box, (Box2{{1, 2}, {3, 5}}));
    EXPECT_TRUE(box.contains({3, 5}));
    EXPECT_FALSE(box.contains({3, 6}));
    EXPECT_TRUE(box.intersects({{3, 5}, {9, 9}}));
    EXPECT_FALSE(box.intersects({{4, 0}, {9, 9}}));
    EXPECT_FALSE(box.intersects({{3, 3}, {2, 4}}));
    EXPECT_TRUE(bounding_box({}).empty());
}

TEST(Box, OfBadPointsNamesTheRow) {
    expect_names_the_first_bad_row([](const Points& points, const Context&) { return bounding_box(points); });
}

TEST(Jagged, GroupsAndConcatenatesInOrder) {
    const auto lists = detail::group_by_key<int>(3, [](const auto& add) {
        add(2, 7);
        add(0, 8);
        add(2, 9);
    });
    const Context context;
    detail::Job job(context);
    EXPECT_EQ(nested(detail::concatenate<int>({lists, {}, lists}, job)),
              (std::vector<std::vector<int>>{{8}, {}, {7, 9}, {8}, {}, {7, 9}}));
    EXPECT_EQ(detail::concatenate<int>({}, job), Jagged<int>());
}

TEST(DisjointSets, MatchRelabelling) {
    Random random(1);
    detail::DisjointSets sets(60);
    std::vector<Index> labels(60);
    std::iota(labels.begin(), labels.end(), 0);
    for (int step = 0; step < 100; ++step) {
        const auto a = static_cast<Index>(random.below(60));
        const auto b = static_cast<Index>(random.below(60));
        const auto [low, high] = std::minmax({labels[a], labels[b]});
        EXPECT_EQ(sets.unite(a, b), low != high);
        std::ranges::replace(labels, high, low);
        for (Index member = 0; member < 60; ++member) ASSERT_EQ(sets.find(member), labels[member]);
    }
}

}  // namespace
}  // namespace planum::test
