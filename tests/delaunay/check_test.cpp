#include <gtest/gtest.h>

#include <planum/delaunay.hpp>

#include "delaunay/brute_force.hpp"
#include "support/promises.hpp"

namespace planum::test {
namespace {

using Triangles = std::vector<Triangle>;

std::string problem(const Points& points, const Triangles& triangles) {
    return check_delaunay(points, triangles).problem;
}

TEST(CheckDelaunay, NamesEachKindOfFault) {
    const Points kite = {{0, 0}, {4, -1}, {8, 0}, {4, 1}, {4, 1}};
    EXPECT_EQ(problem(kite, {{0, 1, 3}, {1, 2, 3}}), "");
    EXPECT_EQ(problem(kite, {{0, 1, 2}, {0, 2, 3}}), "point 3 is inside the circumcircle of triangle 0");
    EXPECT_EQ(problem(kite, {{0, 3, 1}, {1, 2, 3}}), "triangle 0 is flat or clockwise");
    EXPECT_EQ(problem(kite, {{0, 1, 3}}), "point 2 is in no triangle");
    EXPECT_EQ(problem(kite, {{0, 1, 4}, {1, 2, 4}}), "vertex 4 equals an earlier point");
    EXPECT_EQ(problem(kite, {{0, 1, 5}}), "vertex 5 of triangle 0 is no point");
    EXPECT_EQ(problem(kite, {{0, 1, 3}, {0, 1, 2}}),
              "two triangles lie on the same side of an edge at vertex 0");
    EXPECT_EQ(problem({{0, 0}, {1, 1}, {2, 2}}, {{0, 1, 2}}), "collinear points have no triangles");
    EXPECT_EQ(problem({{0, 0}, {8, 0}, {4, 9}, {4, 1}}, {{0, 3, 2}, {3, 1, 2}}),
              "the boundary is not convex at vertex 3");
    EXPECT_EQ(problem({{0, 0}, {9, 0}, {4, 9}, {3, 1}, {5, 1}, {4, 2}}, {{0, 1, 2}, {3, 4, 5}}),
              "the triangles have a hole, or fall into several parts");
}

TEST(CheckDelaunay, RejectsAFanThatGoesAroundTwice) {
    const Points star = {{0, 0}, {10, 0}, {-8, 6}, {3, -10}, {3, 10}, {-9, -6}};
    EXPECT_NE(problem(star, {{0, 1, 2}, {0, 2, 3}, {0, 3, 4}, {0, 4, 5}, {0, 5, 1}}), "");
}

TEST(CheckDelaunay, RejectsAnyChangeToOneTriangle) {
    Random random(1);
    for (int round = 0; round < 3'000; ++round) {
        const Points points =
            generate_points(Distribution::uniform, 4 + random.below(12), {.seed = random.bits()});
        const auto right = delaunay(points).arrays().triangles;
        Triangles wrong(right.begin(), right.end());
        Triangle& victim = wrong[random.below(wrong.size())];
        if (round % 3 == 0) {
            victim = wrong.back();
            wrong.pop_back();
        } else {
            Index& vertex = victim[random.below(3)];
            vertex = static_cast<Index>((vertex + 1 + random.below(points.size() - 1)) % points.size());
        }
        ASSERT_FALSE(check_delaunay(points, wrong));
    }
}

TEST(CheckDelaunay, HoldsOnlyAWholeMeshToTheRuleForTies) {
    const Points square = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    const Triangulation other_diagonal({{{0, 1, 2}, {0, 2, 3}},
                                        {{no_index, 1, no_index}, {no_index, no_index, 0}},
                                        {0, 1, 2, 3},
                                        {0, 1, 2, 3}});
    EXPECT_TRUE(check_delaunay(square, other_diagonal.triangles()));
    EXPECT_EQ(check_delaunay(square, other_diagonal).problem,
              "triangles 0 and 1 break the rule for cocircular points");
}

TEST(CheckDelaunay, RejectsWrongNeighboursHullAndRows) {
    const Points points = joined(generate_points(Distribution::grid, 9), {{0, 0}});
    const auto rejects = [&](const auto& damage) {
        Triangulation::Arrays arrays = delaunay(points).arrays();
        damage(arrays);
        return !check_delaunay(points, Triangulation(arrays));
    };
    EXPECT_FALSE(rejects([](auto&) {}));
    EXPECT_TRUE(
        rejects([](auto& mesh) { std::ranges::rotate(mesh.neighbors[2], mesh.neighbors[2].begin() + 1); }));
    EXPECT_TRUE(rejects([](auto& mesh) { mesh.neighbors.pop_back(); }));
    EXPECT_TRUE(rejects([](auto& mesh) { mesh.hull.erase(mesh.hull.begin() + 1); }));
    EXPECT_TRUE(rejects([](auto& mesh) { mesh.vertex_of_row[9] = 9; }));
}

TEST(CheckDelaunay, ReportsProgressAndCanBeStopped) {
    const Points points = generate_points(Distribution::disc, 40'000);
    const Triangulation mesh = delaunay(points);
    const auto check = [&](const Points& input, const Context& context) {
        return check_delaunay(input, mesh, context);
    };
    expect_names_the_first_bad_row(check);
    expect_reports_progress(points, check);
    expect_can_be_stopped(points, check);
}

}  // namespace
}  // namespace planum::test
