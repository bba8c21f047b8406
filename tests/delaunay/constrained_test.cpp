#include <gtest/gtest.h>

#include <planum/delaunay.hpp>

#include "delaunay/brute_force.hpp"
#include "support/promises.hpp"
#include "support/tilings.hpp"

namespace planum::test {
namespace {

using Pairs = std::vector<IndexPair>;

constexpr std::array classics = {DelaunayAlgorithm::incremental, DelaunayAlgorithm::fortune,
                                 DelaunayAlgorithm::lawson};

Pairs random_pairs(Random& random, std::size_t count, std::size_t rows) {
    Pairs pairs(rows == 0 ? 0 : count);
    for (IndexPair& pair : pairs)
        pair = {static_cast<Index>(random.below(rows)), static_cast<Index>(random.below(rows))};
    return pairs;
}

Pairs ring_pairs(Index first, Index count) {
    Pairs pairs;
    for (Index i = 0; i < count; ++i) pairs.push_back({first + i, first + (i + 1) % count});
    return pairs;
}

Pairs without_crossings(const Points& points, const Pairs& pairs) {
    Pairs kept;
    const auto segment = [&](IndexPair pair) { return Segment2{points[pair[0]], points[pair[1]]}; };
    for (const IndexPair pair : pairs) {
        const auto crosses = [&](IndexPair other) {
            return contact(segment(pair), segment(other)) == Contact::crossing;
        };
        if (std::ranges::none_of(kept, crosses)) kept.push_back(pair);
    }
    return kept;
}

TEST(DelaunayAlgorithms, AllGiveTheSameTriangles) {
    Random random(seed());
    std::vector<NamedPoints> inputs = hard_point_sets(150, seed());
    for (int round = 0; round < 500; ++round)
        inputs.push_back({"a lattice", lattice(random, random.below(40), 1 + random.below(9))});
    for (const auto& [name, points] : inputs) {
        for (const DelaunayAlgorithm algorithm : classics) {
            const Triangulation mesh = delaunay(points, {algorithm});
            ASSERT_EQ(check_delaunay(points, mesh).problem, "") << name << ' ' << static_cast<int>(algorithm);
            ASSERT_EQ(triangle_set(mesh.triangles()), triangle_set(delaunay(points).triangles()));
        }
    }
}

TEST(DelaunayAlgorithms, FlipsStartFromAnyTriangulation) {
    Random random(seed());
    for (int round = 0; round < 200; ++round) {
        const Points points = lattice(random, 30, 9);
        const ConstrainedMesh start =
            constrained_delaunay(points, without_crossings(points, random_pairs(random, 20, 30)));
        ASSERT_EQ(check_delaunay(points, flip_to_delaunay(points, start.triangles())).problem, "");
        EXPECT_THROW(std::ignore = flip_to_delaunay(points, start.triangles().subspan(1)), InvalidInput);
    }
}

TEST(Constrained, EachEdgeNamesJustTheConstraintsThatHoldIt) {
    Random random(seed());
    for (int round = 0; round < 600; ++round) {
        const Points points =
            lattice(random, 2 + random.below(120), 2 + random.below(round % 2 == 0 ? 12 : 200));
        const Pairs constraints = without_crossings(points, random_pairs(random, 25, points.size()));
        const ConstrainedMesh mesh = constrained_delaunay(points, constraints);
        ASSERT_EQ(check_constrained_delaunay(points, constraints, mesh).problem, "") << round;
        ASSERT_EQ(mesh.points().size(), points.size());
        ASSERT_EQ(mesh.triangles().size(), delaunay(points).triangles().size());
        for (std::size_t edge = 0; edge < mesh.constrained_edges().size(); ++edge) {
            const auto [from, to] = mesh.constrained_edges()[edge];
            std::vector<Index> expected;
            for (Index source = 0; source < constraints.size(); ++source) {
                const Segment2 whole = {points[constraints[source][0]], points[constraints[source][1]]};
                if (contact({points[from], points[to]}, whole) == Contact::overlapping)
                    expected.push_back(source);
            }
            ASSERT_TRUE(std::ranges::equal(mesh.sources(edge), expected));
        }
    }
}

TEST(Constrained, TakesConstraintsThatCrossOnHardInput) {
    Random random(seed());
    for (const auto& inputs : {hard_point_sets(60, seed()), scribbles(12, random), scribbles(30, random)}) {
        for (const auto& [name, points] : inputs) {
            const Pairs any = random_pairs(random, 12, points.size());
            for (const Pairs& constraints : {any, without_crossings(points, any)}) {
                const auto problem = [&](const ConstrainedOptions& options) {
                    return check_constrained_delaunay(points, constraints,
                                                      constrained_delaunay(points, constraints, options))
                        .problem;
                };
                ASSERT_EQ(problem({}), "") << name;
                try {
                    ASSERT_EQ(problem({.conforming = true, .max_splits = 2000}), "") << name;
                } catch (const LimitExceeded&) {
                    ASSERT_TRUE(name != "uniform" && name != "a grid" && name != "a lattice");
                }
            }
        }
    }
}

TEST(Constrained, RefillsLongCavities) {
    Random random(seed());
    for (int round = 0; round < 60; ++round) {
        const auto near_the_axis = [&](double i) {
            const double height =
                round % 3 == 0 ? 1 + i * i / 50 : std::exp2(small_integer(random, 1 + round));
            return Point2{i, random.below(2) == 0 ? height : -height};
        };
        const Points points = joined({{-1, 0}, {400, 0}}, make_points(400, near_the_axis));
        const Pairs constraints = {{0, 1}};
        ASSERT_EQ(check_constrained_delaunay(points, constraints, constrained_delaunay(points, constraints))
                      .problem,
                  "");
    }
}

TEST(Constrained, AConformingMeshIsDelaunay) {
    Random random(seed());
    for (int round = 0; round < 200; ++round) {
        const Points points = generate_points(Distribution::uniform, 30, {.seed = random.bits()});
        const ConstrainedMesh mesh =
            constrained_delaunay(points, random_pairs(random, 10, 30), {.conforming = true});
        ASSERT_EQ(check_delaunay(mesh.points(), mesh.triangles()).problem, "");
    }
}

TEST(Constrained, ConformsWherePointsAreWithinRoundingOfConstraints) {
    Random random(seed());
    for (int round = 0; round < 500; ++round) {
        const Points points = joined(lattice(random, 12, 7, 0.1), rectangle(-1, -1, 2, 2));
        const ConstrainedMesh mesh =
            constrained_delaunay(points, without_crossings(points, random_pairs(random, 9, 12)),
                                 {.conforming = true, .max_splits = 2000});
        ASSERT_EQ(check_delaunay(mesh.points(), mesh.triangles()).problem, "") << round;
    }
}

TEST(Constrained, FillsWhatRingsCover) {
    Random random(seed());
    for (const FillRule fill :
         {FillRule::even_odd, FillRule::nonzero, FillRule::positive, FillRule::negative}) {
        for (const auto& [name, ring] : scribbles(10, random)) {
            const ConstrainedMesh mesh = constrained_delaunay(
                ring, ring_pairs(0, static_cast<Index>(ring.size())), {{Extent::filled, fill}});
            const Shapes pieces = as_shapes(mesh.points(), mesh.triangles());
            for (const Point2 probe : probes(edges_of(ring), edges_of(pieces))) {
                ASSERT_EQ(covers(pieces, probe), covers(ring, probe, fill)) << name << probe;
            }
        }
    }
    EXPECT_THROW(std::ignore = constrained_delaunay(rectangle(0, 0, 1, 1), Pairs{{0, 1}}, {{Extent::filled}}),
                 InvalidInput);
}

TEST(Constrained, SeedsMakeHolesAndRegions) {
    const Points points = joined(joined(rectangle(0, 0, 9, 9), rectangle(1, 1, 3, 3)),
                                 joined(rectangle(5, 5, 8, 8), {{20, 4}}));
    Pairs constraints;
    for (const Index first : {0, 4, 8})
        std::ranges::copy(ring_pairs(first, 4), std::back_inserter(constraints));
    const Points holes = {{2, 2}, {-50, 0}};
    const Points regions = {{-50, 0}, {6, 7}, {7, 6}};
    const ConstrainedMesh mesh = constrained_delaunay(
        points, constraints, {{.extent = Extent::enclosed, .holes = holes, .regions = regions}});
    EXPECT_EQ(check_constrained_delaunay(points, constraints, mesh).problem, "");
    EXPECT_TRUE(tile(as_shapes(points, mesh.triangles()),
                     Polygon{rectangle(0, 0, 9, 9), {{{1, 1}, {1, 3}, {3, 3}, {3, 1}}}}));
    EXPECT_EQ(std::ranges::count(mesh.regions(), 1), 2);
    EXPECT_EQ(std::ranges::count(mesh.regions(), no_index), std::ssize(mesh.triangles()) - 2);
}

TEST(Constrained, TheCheckerRejectsWrongMeshes) {
    const Points kite = {{0, 0}, {5, -1}, {10, 0}, {5, 1}};
    const Pairs long_way = {{0, 2}};
    const ConstrainedMesh right = constrained_delaunay(kite, long_way);
    EXPECT_FALSE(check_constrained_delaunay(kite, long_way, constrained_delaunay(kite, {})));
    EXPECT_FALSE(check_constrained_delaunay(kite, Pairs{{0, 1}}, right));
    ConstrainedMesh::Arrays wrong = right.arrays();
    wrong.constrained_edges = {};
    wrong.sources = {};
    EXPECT_FALSE(check_constrained_delaunay(kite, {}, ConstrainedMesh(wrong)));
    EXPECT_THROW(std::ignore = constrained_delaunay(kite, Pairs{{0, 4}}), InvalidInput);
}

TEST(Constrained, LocatesInAMeshWithHoles) {
    Random random(seed());
    for (int round = 0; round < 60; ++round) {
        const Points ring = lattice(random, 14, 7, 2);
        const ConstrainedMesh mesh = constrained_delaunay(ring, ring_pairs(0, 14), {{Extent::filled}});
        const TriangleLocator locator(mesh.points(), mesh.triangles());
        for (const Point2 query :
             joined(lattice(random, 100, 15, 1, -1), {mesh.points().begin(), mesh.points().end()})) {
            const auto holds = [&](const Triple& t) {
                const auto is_beyond = [&](int k) {
                    return orientation(mesh.points()[t[k]], mesh.points()[t[(k + 1) % 3]], query) ==
                           Sign::negative;
                };
                return !is_beyond(0) && !is_beyond(1) && !is_beyond(2);
            };
            const auto first = std::ranges::find_if(mesh.triangles(), holds);
            ASSERT_EQ(locator.locate(query), first == mesh.triangles().end()
                                                 ? no_index
                                                 : static_cast<Index>(first - mesh.triangles().begin()));
        }
    }
}

TEST(Constrained, KeepsThePromises) {
    expect_keeps_the_promises(generate_points(Distribution::disc, 40'000),
                              [](const Points& points, const Context& context) {
                                  return constrained_delaunay(points, Pairs{{0, 1}}, {.context = context});
                              });
}

}  // namespace
}  // namespace planum::test
