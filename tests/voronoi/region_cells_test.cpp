#include <gtest/gtest.h>

#include <planum/polygon/validate.hpp>
#include <planum/voronoi.hpp>

#include "support/promises.hpp"
#include "support/regions.hpp"

namespace planum::test {
namespace {

TEST(RegionCells, GiveEachPlaceInTheRegionToItsNearestSite) {
    Random random(1);
    for (int round = 0; round < 60; ++round) {
        const Points sites = lattice(random, 1 + random.below(9), 7, round % 2 == 0 ? 1 : 0.7);
        const Shapes region = std::vector<MultiPolygon>{{{lattice(random, 6, 7)}}, {{lattice(random, 3, 7)}}};
        const Shapes cells = voronoi_cells_in(sites, region);
        ASSERT_TRUE(is_valid(cells));
        for (int i = 0; i < 200; ++i) {
            const Point2 probe = {7 * random.uniform(), 7 * random.uniform()};
            std::vector<Index> nearest;
            for (Index site = 0; site < sites.size() && covers(region, probe); ++site) {
                const auto is_nearer = [&](Point2 rival) {
                    return compare_distances(rival, probe, sites[site], probe) == Sign::negative;
                };
                if (std::ranges::none_of(sites, is_nearer)) nearest.push_back(site);
            }
            ASSERT_EQ(shapes_covering(cells, probe), nearest) << round;
        }
    }
}

TEST(RegionCells, AreValidOnHardInput) {
    for (const auto& [name, sites] : hard_point_sets(40, 2)) {
        const Shapes cells = voronoi_cells_in(sites, sites);
        EXPECT_EQ(cells.size(), sites.size());
        EXPECT_TRUE(is_valid(cells)) << name;
    }
}

TEST(RegionCells, KeepThePromises) {
    expect_keeps_the_promises(generate_points(Distribution::disc, 20'000),
                              [](const Points& points, const Context& context) {
                                  return voronoi_cells_in(points, regular_polygon(5), {.context = context});
                              });
}

}  // namespace
}  // namespace planum::test
