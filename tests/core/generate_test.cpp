#include <numeric>
#include <set>

#include <gtest/gtest.h>

#include "support/promises.hpp"

namespace planum::test {
namespace {

std::vector<double> lengths(Distribution distribution, std::size_t dimension) {
    const std::vector<double> all = generate_coordinates(distribution, 20'000, dimension);
    std::vector<double> result;
    for (std::size_t i = 0; i < all.size(); i += dimension) {
        const auto point = std::span(all).subspan(i, dimension);
        result.push_back(std::sqrt(std::inner_product(point.begin(), point.end(), point.begin(), 0.0)));
    }
    return result;
}

double mean_power(const std::vector<double>& values, double power) {
    double sum = 0;
    for (const double value : values) sum += std::pow(value, power);
    return sum / static_cast<double>(values.size());
}

TEST(Generate, EachDistributionHasItsShapeInAnyDimension) {
    for (const std::size_t dimension : {1, 2, 3, 20}) {
        const auto d = static_cast<double>(dimension);
        for (const double length : lengths(Distribution::circle, dimension)) ASSERT_NEAR(length, 1, 1e-15);
        const std::vector<double> in_ball = lengths(Distribution::disc, dimension);
        EXPECT_LE(std::ranges::max(in_ball), 1);
        EXPECT_NEAR(mean_power(in_ball, d), 0.5, 0.01);
        EXPECT_NEAR(mean_power(lengths(Distribution::gaussian, dimension), 2) / d, 1, 0.04);
        EXPECT_NEAR(mean_power(lengths(Distribution::uniform, dimension), 2) / d, 1.0 / 3, 0.01);
    }
}

TEST(Generate, AGridHasTheSmallestSide) {
    EXPECT_EQ(generate_points(Distribution::grid, 5), (Points{{0, 0}, {1, 0}, {2, 0}, {0, 1}, {1, 1}}));
    EXPECT_EQ(std::ranges::max(generate_coordinates(Distribution::grid, 1'000, 3)), 9);
    EXPECT_EQ(std::ranges::max(generate_coordinates(Distribution::grid, 1'001, 3)), 10);
    EXPECT_EQ(std::ranges::max(generate_coordinates(Distribution::grid, 3, 100)), 1);
}

TEST(Generate, ClustersLeaveMostOfTheSquareEmpty) {
    std::set<Point2> cells;
    for (const Point2 p : generate_points(Distribution::clusters, 10'000)) {
        cells.insert({std::floor(100 * p.x), std::floor(100 * p.y)});
    }
    EXPECT_LT(cells.size(), 5'000U);  // Uniform points would fill 6,300.
}

TEST(Generate, OnlyTheSeedMatters) {
    const Points points =
        generate_points(Distribution::clusters, 50'000, {.seed = 7, .context = {.threads = 1}});
    const std::vector<double> flat = generate_coordinates(Distribution::clusters, 50'000, 2, {.seed = 7});
    for (std::size_t i = 0; i < points.size(); ++i)
        ASSERT_EQ(points[i], (Point2{flat[2 * i], flat[2 * i + 1]}));
    EXPECT_NE(points, generate_points(Distribution::clusters, 50'000, {.seed = 8}));
}

TEST(Generate, RefusesImpossibleSizes) {
    EXPECT_THROW(static_cast<void>(generate_coordinates(Distribution::disc, 1, 0)), InvalidInput);
    EXPECT_THROW(static_cast<void>(generate_coordinates(Distribution::disc, 1, 10'001)), LimitExceeded);
    EXPECT_THROW(static_cast<void>(generate_points(Distribution::disc, max_points + 1)), LimitExceeded);
}

}  // namespace
}  // namespace planum::test
