#include <gtest/gtest.h>

#include <planum/mesh.hpp>
#include <planum/polygon.hpp>
#include <planum/voronoi.hpp>

#include "support/promises.hpp"
#include "support/regions.hpp"

namespace planum::test {
namespace {

constexpr std::array methods = {Interpolation::linear, Interpolation::natural_neighbor};

template <class Height>
std::vector<Point3> lifted(const Points& points, const Height& height) {
    std::vector<Point3> all;
    for (const Point2 point : points) all.push_back({point.x, point.y, height(point)});
    return all;
}

Points nodes_of(const Grid& grid) {
    Points nodes;
    for (const double y : grid.coordinates(Axis::y)) {
        for (const double x : grid.coordinates(Axis::x)) nodes.push_back({x, y});
    }
    return nodes;
}

TEST(Terrain, BothInterpolantsReproduceAPlane) {
    for (const auto& [name, points] : hard_point_sets(60, seed())) {
        if (points.size() < 3) continue;
        const Grid grid = {bounding_box(points), 13, 9};
        const double largest = std::max({-grid.box.min.x, grid.box.max.x, -grid.box.min.y, grid.box.max.y});
        const auto plane = [&](Point2 point) {
            return 3 * (point.x / largest) - 2 * (point.y / largest) + 1;
        };
        const std::vector<IndexPair> breaklines = {{0, 1}, {2, static_cast<Index>(points.size() - 1)}};
        const Terrain terrain(lifted(points, plane),
                              {std::span(breaklines).first(name == "uniform" || name == "a grid" ? 2 : 0)});
        const Points nodes = nodes_of(grid);
        for (const Interpolation method : methods) {
            const Buffer<double> sampled = terrain.sample(grid, {method});
            const std::vector<double> located = terrain.heights_at(nodes, {method});
            for (std::size_t node = 0; node < nodes.size(); ++node) {
                ASSERT_EQ(std::isnan(sampled[node]), std::isnan(located[node])) << name << nodes[node];
                if (std::isnan(sampled[node])) continue;
                ASSERT_NEAR(sampled[node], plane(nodes[node]), 1e-10) << name << static_cast<int>(method);
                ASSERT_NEAR(located[node], plane(nodes[node]), 1e-10) << name << static_cast<int>(method);
            }
        }
    }
}

TEST(Terrain, NaturalNeighboursWeighByTheAreasThatCellsLose) {
    Random random(seed());
    for (int round = 0; round < 100; ++round) {
        const Points sites = joined(rectangle(-9, -9, 17, 17), lattice(random, 25, 8));
        const auto height = [](Point2 point) { return std::sin(point.x * point.y); };
        const Point2 place = lattice(random, 1, 7, 1, 0.5)[0];
        const Box2 all = {{-99, -99}, {99, 99}};
        const VoronoiCells before = voronoi_cells(sites, all);
        const VoronoiCells after = voronoi_cells(joined(sites, {place}), all);
        double expected = 0;
        for (Index row = 0; row < sites.size(); ++row) {
            if (before.site_of_row()[row] == row)
                expected +=
                    height(sites[row]) * (before.areas()[row] - after.areas()[row]) / after.areas().back();
        }
        ASSERT_NEAR(Terrain(lifted(sites, height)).height_at(place, Interpolation::natural_neighbor),
                    expected, 1e-9);
    }
}

TEST(Terrain, RepeatedPlacesFollowTheRule) {
    const std::vector<Point3> points = {{0, 0, 2}, {1, 0, 0}, {0, 0, 9}, {0, 1, 0}, {0, 0, 1}, {1, 0, 0}};
    for (const auto& [rule, height] :
         {std::pair(Repeats::mean, 4), {Repeats::first, 2}, {Repeats::lowest, 1}, {Repeats::highest, 9}}) {
        const Terrain terrain(points, {.repeats = rule});
        EXPECT_EQ(terrain.height_at({0, 0}), height);
        EXPECT_EQ(terrain.heights()[4], height);
        EXPECT_TRUE(std::ranges::equal(terrain.conflicts(), std::array{2U, 4U}));
    }
}

TEST(Terrain, BreaklinesKeepTheirHeights) {
    const std::vector<Point3> points = {{0, 0, 8}, {8, 0, 8}, {4, -1, 0}, {4, 1, 0}};
    const std::vector<IndexPair> both = {{0, 1}, {2, 3}};
    for (const Interpolation method : methods) {
        EXPECT_EQ(Terrain(points).height_at({4, 0}, Interpolation::linear), 0);
        EXPECT_EQ(Terrain(points, {std::span(both).first(1)}).height_at({4, 0}, method), 8);
        EXPECT_EQ(Terrain(points, {both}).height_at({4, 0}, method), 4);
    }
}

TEST(Terrain, ContoursWindAroundWhatIsHigher) {
    Random random(seed());
    for (int round = 0; round < 100; ++round) {
        std::vector<Point3> points =
            lifted(lattice(random, 30, 7), [&](Point2) { return small_integer(random, 5); });
        for (const Point2 corner : rectangle(-1, -1, 7, 7)) points.push_back({corner.x, corner.y, -1});
        const Terrain terrain(points, {.repeats = Repeats::first});
        const std::vector<double> levels = {2, 0.5, 4, 0, 9};
        const Lines lines = terrain.contours(levels);
        for (std::size_t level = 0; level < levels.size(); ++level) {
            for (const Point2 probe : generate_points(Distribution::uniform, 20, {.seed = random.bits()})) {
                const Point2 place = {8 * probe.x - 1, 8 * probe.y - 1};
                int winding = 0;
                for (const Path& path : lines[level]) {
                    ASSERT_EQ(path.front(), path.back());
                    winding += winding_number(path, place);
                }
                ASSERT_EQ(winding, terrain.height_at(place) >= levels[level] ? 1 : 0);
            }
        }
    }
}

TEST(Terrain, OpenContoursEndOnTheHull) {
    const Terrain ramp(lifted(rectangle(0, 0, 3, 1), [](Point2 point) { return point.x / 9; }));
    EXPECT_EQ(ramp.levels(0.1), (std::vector{0.0, 0.1, 0.2, 0.3}));
    const std::vector<Path> line = ramp.contours(std::array{1.0 / 6})[0];
    ASSERT_EQ(line.size(), 1U);
    EXPECT_EQ(line[0], (Path{{1.5, 1}, {1.5, 0.5}, {1.5, 0}}));
    EXPECT_THROW(std::ignore = ramp.levels(1e-9), LimitExceeded);
    EXPECT_THROW(std::ignore = ramp.sample({{{0, 0}, {1, 1}}, 100'000, 100'000}), LimitExceeded);
}

TEST(Terrain, KeepsThePromises) {
    const auto sample = [](const Points& points, const Context& context) {
        const Terrain terrain(lifted(points, [](Point2 point) { return point.x * point.y; }));
        return terrain.sample({{{-0.5, -0.5}, {0.5, 0.5}}, 300, 900}, {.context = context});
    };
    expect_keeps_the_promises(generate_points(Distribution::disc, 20'000), sample);
}

}  // namespace
}  // namespace planum::test
