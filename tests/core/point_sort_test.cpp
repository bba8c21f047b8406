#include "core/point_sort.hpp"

#include <map>

#include <gtest/gtest.h>

#include "core/bounds.hpp"
#include "support/inputs.hpp"

namespace planum::test {
namespace {

using namespace detail;

SortedPoints sort(const Points& points, PointOrder order) {
    const Context context;
    Job job(context);
    return sort_points(points, bounds_of(points), order, job);
}

std::map<Point2, Index> lowest_rows(const Points& points) {
    std::map<Point2, Index> rows;
    for (Index row = 0; row < points.size(); ++row) rows.emplace(points[row], row);
    return rows;
}

/// Checks that the cuts of a range form a kd-tree, and returns its depth.
int checked_depth(const SortedPoints& sorted, std::ptrdiff_t begin, std::ptrdiff_t end) {
    const auto points = sorted.points.begin();
    const auto cuts = sorted.cuts.begin();
    const auto root = std::min_element(cuts + begin + 1, cuts + end);
    if (root == cuts + end || *root == Cut::none()) {
        EXPECT_LE(end - begin, max_leaf_size);
        EXPECT_TRUE(std::is_sorted(points + begin, points + end));
        return 0;
    }
    EXPECT_EQ(std::count(cuts + begin + 1, cuts + end, *root), 1);
    const auto less = [&](Point2 a, Point2 b) {
        return with_first(root->axis(), a) < with_first(root->axis(), b);
    };
    const std::ptrdiff_t middle = root - cuts;
    EXPECT_TRUE(less(*std::max_element(points + begin, points + middle, less),
                     *std::min_element(points + middle, points + end, less)));
    return 1 + std::max(checked_depth(sorted, begin, middle), checked_depth(sorted, middle, end));
}

TEST(PointSort, LexicographicOrderMatchesAnOrderedMap) {
    for (const auto& [name, points] : hard_point_sets(20'000, 1)) {
        const SortedPoints sorted = sort(points, PointOrder::lexicographic);
        Buffer<Index> expected;
        for (const auto& [point, row] : lowest_rows(points)) expected.push_back(row);
        EXPECT_EQ(sorted.rows, expected) << name;
    }
}

TEST(PointSort, SpatialOrderIsAShallowKdTreeOfTheDistinctPoints) {
    for (const auto& [name, points] : hard_point_sets(20'000, 2)) {
        SCOPED_TRACE(name);
        const SortedPoints sorted = sort(points, PointOrder::spatial);
        const auto lowest = lowest_rows(points);
        ASSERT_EQ(sorted.points.size(), lowest.size());
        ASSERT_EQ(sorted.repeats.size(), points.size() - lowest.size());
        for (std::size_t i = 0; i < sorted.points.size(); ++i)
            ASSERT_EQ(sorted.rows[i], lowest.at(sorted.points[i]));
        for (const auto [row, first] : sorted.repeats) ASSERT_EQ(first, lowest.at(points[row]));
        if (points.empty()) continue;
        EXPECT_LE(checked_depth(sorted, 0, std::ssize(sorted.points)), 4 * std::log2(points.size()));
    }
}

}  // namespace
}  // namespace planum::test
