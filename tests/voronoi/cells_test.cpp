#include <numeric>
#include <set>

#include <gtest/gtest.h>

#include <planum/voronoi.hpp>

#include "support/promises.hpp"
#include "support/rational.hpp"

namespace planum::test {
namespace {

using ExactRing = std::vector<RationalPoint>;

/// The box, cut by the bisector with every other point.
ExactRing cell_by_definition(Point2 site, const Points& points, const Box2& box) {
    ExactRing cell = {rational(box.min), {box.max.x, box.min.y}, rational(box.max), {box.min.x, box.max.y}};
    for (const Point2 rival : points) {
        const auto excess = [&](const RationalPoint& p) {
            return squared_distance(p, rational(site)) - squared_distance(p, rational(rival));
        };
        ExactRing kept;
        for (std::size_t i = 0; i < cell.size(); ++i) {
            const RationalPoint& p = cell[i];
            const RationalPoint& q = cell[(i + 1) % cell.size()];
            const Rational e = excess(p);
            const Rational f = excess(q);
            if (e <= 0) kept.push_back(p);
            if (e * f < 0)
                kept.push_back(
                    {((q.x * e - p.x * f) / (e - f)).reduced(), ((q.y * e - p.y * f) / (e - f)).reduced()});
        }
        if (kept.size() < 3) return {};
        cell = kept;
    }
    return cell;
}

std::set<Index> neighbors_by_definition(Point2 site, const ExactRing& cell, const Points& points,
                                        const Box2& box) {
    std::set<Index> neighbors;
    for (Index row = 0; row < points.size(); ++row) {
        const auto on_bisector = std::ranges::count_if(cell, [&](const RationalPoint& p) {
            return squared_distance(p, rational(site)) == squared_distance(p, rational(points[row]));
        });
        const bool is_site = std::ranges::find(points, points[row]) == points.begin() + row;
        if (on_bisector == 2 && is_site && !cell_by_definition(points[row], points, box).empty())
            neighbors.insert(row);
    }
    return neighbors;
}

Box2 random_box(Random& random) {
    const Point2 min = {small_integer(random, 12) / 2 - 2, small_integer(random, 12) / 2 - 2};
    return {min, {min.x + 0.5 + small_integer(random, 14) / 2, min.y + 0.5 + small_integer(random, 14) / 2}};
}

void check_against_definition(const Points& points, const Box2& box) {
    const VoronoiCells cells = voronoi_cells(points, box);
    ASSERT_EQ(cells.size(), points.size());
    for (Index row = 0; row < points.size(); ++row) {
        ExactRing expected = cell_by_definition(points[row], points, box);
        std::ranges::rotate(expected, std::ranges::min_element(expected, [](const auto& p, const auto& q) {
                                return p.x < q.x || (p.x == q.x && p.y < q.y);
                            }));
        ASSERT_TRUE(std::ranges::equal(expected, cells.corners(row),
                                       [](const auto& p, Point2 q) { return rounds_to(p, q); }));
        const std::set<Index> neighbors(cells.neighbors(row).begin(), cells.neighbors(row).end());
        ASSERT_EQ(neighbors, neighbors_by_definition(points[row], expected, points, box));
    }
}

TEST(VoronoiCells, MatchTheDefinitionOnSmallIntegers) {
    Random random(1);
    for (int round = 0; round < 300; ++round) {
        const Points points = lattice(random, random.below(12), 1 + random.below(7));
        ASSERT_NO_FATAL_FAILURE(check_against_definition(points, random_box(random))) << "round " << round;
    }
}

TEST(VoronoiCells, PassTheCheckerOnSmallIntegersAndTenths) {
    Random random(2);
    for (int round = 0; round < 2'000; ++round) {
        const double step = round % 2 == 0 ? 1 : 0.1;
        const Points points = lattice(random, random.below(30), 1 + random.below(8), step);
        const Box2 whole = random_box(random);
        const Box2 box = bounding_box(scaled({whole.min, whole.max}, step));
        ASSERT_EQ(check_voronoi_cells(points, box, voronoi_cells(points, box)).problem, "")
            << "round " << round;
    }
}

TEST(VoronoiCells, PassTheCheckerOnHardInput) {
    for (const auto& [name, points] : hard_point_sets(300, 3)) {
        const Box2 tight = points.empty() ? Box2{} : bounding_box(points);
        for (const Box2& box :
             {tight, Box2{{-2, -2}, {3, 2}}, Box2{{-1.7e308, -1.7e308}, {1.7e308, 1.7e308}}}) {
            EXPECT_EQ(check_voronoi_cells(points, box, voronoi_cells(points, box)).problem, "") << name;
        }
    }
}

TEST(VoronoiCells, OfDecimalSitesTileTheBoxExactly) {
    Random random(4);
    for (int round = 0; round < 1'000; ++round) {
        const Points points = make_points(4 + random.below(27), [&](double) {
            return Point2{small_integer(random, 10) / 10, small_integer(random, 10) / 10};
        });
        const Box2 box = round % 2 == 0 ? Box2{{-0.5, -0.5}, {1.5, 1.5}} : Box2{{0, 0}, {0.9, 0.9}};
        const VoronoiCells cells = voronoi_cells(points, box);
        Rational doubled_area;
        for (const std::span<const Point2> ring : cells.arrays().corners) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                doubled_area =
                    doubled_area + turn({}, rational(ring[i]), rational(ring[(i + 1) % ring.size()]));
            }
        }
        ASSERT_TRUE(doubled_area == 2 * turn(rational(box.min), {box.max.x, box.min.y}, rational(box.max)))
            << "round " << round;
    }
}

TEST(VoronoiCells, PassTheCheckerWhereCellsAreAFewDoublesWide) {
    Random random(5);
    for (int round = 0; round < 3'000; ++round) {
        const Points points = lattice(random, 2 + random.below(25), 3 + random.below(12), 0x1p-52, 1);
        const Box2 box =
            round % 2 == 0 ? bounding_box(lattice(random, 4, 16, 0x1p-52, 1)) : Box2{{0, 0}, {2, 3}};
        ASSERT_EQ(check_voronoi_cells(points, box, voronoi_cells(points, box)).problem, "")
            << "round " << round;
    }
}

TEST(VoronoiCells, AreasAddUpToTheBox) {
    const VoronoiCells cells =
        voronoi_cells(generate_points(Distribution::clusters, 20'000), {{0, 0.25}, {2, 1}});
    EXPECT_NEAR(std::accumulate(cells.areas().begin(), cells.areas().end(), 0.0), 1.5, 1e-12);
}

TEST(VoronoiCells, RefuseABadBox) {
    const Points points = {{0, 0}};
    EXPECT_THROW(static_cast<void>(voronoi_cells(points, {{1, 0}, {0, 1}})), InvalidInput);
    EXPECT_THROW(static_cast<void>(voronoi_cells(points, {{0, 0}, {1, std::nan("")}})), InvalidInput);
    EXPECT_TRUE(voronoi_cells(points, {{0, 0}, {0, 1}}).corners(0).empty());
}

TEST(VoronoiCells, KeepThePromises) {
    expect_keeps_the_promises(generate_points(Distribution::disc, 40'000),
                              [](const Points& points, const Context& context) {
                                  return voronoi_cells(points, {{-0.5, -2}, {2, 0.5}}, {.context = context});
                              });
}

TEST(CheckVoronoiCells, RejectsEachKindOfWrongCell) {
    const Points points = {{1, 1}, {3, 1}};
    const auto accepts = [&](const Ring& ring, const std::vector<Index>& neighbors, double area) {
        VoronoiCells::Arrays arrays = {.site_of_row = {0, 1}, .areas = {area, 4}};
        arrays.corners.push_back(ring);
        arrays.corners.push_back(Ring{{2, 0}, {4, 0}, {4, 2}, {2, 2}});
        arrays.neighbors.push_back(neighbors);
        arrays.neighbors.push_back(std::vector<Index>{0});
        return static_cast<bool>(check_voronoi_cells(points, {{0, 0}, {4, 2}}, VoronoiCells(arrays)));
    };
    EXPECT_FALSE(check_voronoi_cells(points, {{0, 0}, {4, 2}},
                                     VoronoiCells({.site_of_row = {0, 1}, .areas = {4, 4}})));
    const Ring right = {{0, 0}, {2, 0}, {2, 2}, {0, 2}};
    EXPECT_TRUE(accepts(right, {1}, 4));
    EXPECT_FALSE(accepts(right, {}, 4));
    EXPECT_FALSE(accepts(right, {1}, 5));
    EXPECT_FALSE(accepts({}, {1}, 0));
    EXPECT_FALSE(accepts({{0, 0}, {0, 2}, {2, 2}, {2, 0}}, {1}, -4));
    EXPECT_FALSE(accepts({{0, 0}, {2, 0}, {0, 2}}, {1}, 2));
    EXPECT_FALSE(accepts({{0, 0}, {std::nextafter(2.0, 3), 0}, {2, 2}, {0, 2}}, {1}, 4));
}

}  // namespace
}  // namespace planum::test
