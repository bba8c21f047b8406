#include <gtest/gtest.h>

#include <planum/voronoi.hpp>

#include "support/promises.hpp"

namespace planum::test {
namespace {

using Kind = VoronoiEdge::Kind;

TEST(Voronoi, CocircularSitesShareOneVertex) {
    const Points sites = exact_circle(325);
    const VoronoiDiagram diagram = voronoi(sites);
    ASSERT_EQ(diagram.vertices().size(), 1U);
    EXPECT_EQ(diagram.edges().size(), 60U);
    for (const VoronoiEdge& edge : diagram.edges()) {
        EXPECT_EQ(edge.kind(), Kind::ray);
        EXPECT_EQ(diagram.origin(edge), (Point2{0, 0}));
        const Point2 site = sites[edge.sites[0]];
        const Vector2 way = diagram.direction(edge);
        EXPECT_GT(way.x * site.x + way.y * site.y, 0) << "a ray leads outward";
        EXPECT_GT(way.x * site.y - way.y * site.x, 0) << "the first site is to its left";
    }
}

TEST(Voronoi, CollinearSitesGiveParallelLinesInOrder) {
    const VoronoiDiagram diagram = voronoi(Points{{4, 0}, {0, 0}, {1, 0}, {4, 0}});
    ASSERT_EQ(diagram.edges().size(), 2U);
    EXPECT_TRUE(diagram.vertices().empty());
    EXPECT_EQ(diagram.edges()[0].kind(), Kind::line);
    EXPECT_EQ(diagram.origin(diagram.edges()[0]), (Point2{0.5, 0}));
    EXPECT_EQ(diagram.origin(diagram.edges()[1]), (Point2{2.5, 0}));
    EXPECT_EQ(diagram.direction(diagram.edges()[1]), (Vector2{0, 3}));
    EXPECT_EQ(diagram.cell_edges(2).size(), 2U);
    EXPECT_TRUE(std::ranges::equal(diagram.cell_edges(3), std::vector<Index>{1}));
}

TEST(Voronoi, AGridHasOneVertexASquare) {
    const VoronoiDiagram diagram = voronoi(generate_points(Distribution::grid, 100));
    EXPECT_EQ(diagram.vertices().size(), 81U);
    EXPECT_EQ(std::ranges::count(diagram.edges(), Kind::segment, &VoronoiEdge::kind), 2 * 9 * 8);
    EXPECT_EQ(std::ranges::count(diagram.edges(), Kind::ray, &VoronoiEdge::kind), 4 * 9);
}

TEST(Voronoi, ADirectionIsFiniteBetweenHugeSites) {
    const VoronoiDiagram diagram = voronoi(Points{{-1.5e308, 2}, {1.5e308, 6}});
    EXPECT_EQ(diagram.direction(diagram.edges()[0]), (Vector2{-2, 1.5e308}));
}

TEST(Voronoi, PassesTheChecker) {
    Random random(1);
    for (int round = 0; round < 1'000; ++round) {
        const Points points = lattice(random, random.below(30), 1 + random.below(8));
        ASSERT_EQ(check_voronoi(points, voronoi(points)).problem, "");
    }
    for (const auto& [name, points] : hard_point_sets(600, 1)) {
        EXPECT_EQ(check_voronoi(points, voronoi(points)).problem, "") << name;
    }
}

TEST(Voronoi, KeepsThePromises) {
    Random random(2);
    expect_keeps_the_promises(lattice(random, 50'000, 300), [](const Points& points, const Context& context) {
        return voronoi(points, {.context = context});
    });
}

TEST(CheckVoronoi, RejectsEachKindOfWrongDiagram) {
    const Points points = generate_points(Distribution::uniform, 12);
    const VoronoiDiagram right = voronoi(points);
    const auto rejects = [&](const auto& damage) {
        VoronoiDiagram::Arrays arrays = right.arrays();
        damage(arrays);
        return !check_voronoi(points, VoronoiDiagram(arrays));
    };
    EXPECT_FALSE(rejects([](auto&) {}));
    EXPECT_TRUE(rejects([](auto& wrong) { wrong.vertices[3].x = std::nextafter(wrong.vertices[3].x, 9); }));
    EXPECT_TRUE(rejects([](auto& wrong) { wrong.vertices.push_back({0, 0}); }));
    EXPECT_TRUE(rejects([](auto& wrong) { std::ranges::reverse(wrong.edges[4].sites); }));
    EXPECT_TRUE(rejects([](auto& wrong) { wrong.edges[4].vertices[0] = 99; }));
    EXPECT_TRUE(rejects([](auto& wrong) { wrong.edges.push_back(wrong.edges[0]); }));
    EXPECT_TRUE(rejects([](auto& wrong) { wrong.edges.pop_back(); }));
    EXPECT_TRUE(rejects([](auto& wrong) { wrong.cell_edges = {}; }));
    EXPECT_TRUE(rejects([](auto& wrong) { wrong.site_of_row[5] = 0; }));
}

}  // namespace
}  // namespace planum::test
