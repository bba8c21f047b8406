#include <gtest/gtest.h>

#include <planum/delaunay.hpp>
#include <planum/exact.hpp>

#include "delaunay/slab_tree.hpp"
#include "support/promises.hpp"

namespace planum::test {
namespace {

Index first_triangle_holding(Point2 query, const Points& points, const Triangulation& mesh) {
    const auto found = std::ranges::find_if(mesh.triangles(), [&](const std::array<Index, 3>& t) {
        const auto holds = [&](Index a, Index b) {
            return orientation(points[a], points[b], query) != Sign::negative;
        };
        return holds(t[0], t[1]) && holds(t[1], t[2]) && holds(t[2], t[0]);
    });
    return found == mesh.triangles().end() ? no_index : static_cast<Index>(found - mesh.triangles().begin());
}

TEST(TriangleLocator, FindsTheLowestTriangleThatHoldsThePoint) {
    Random random(1);
    for (const auto& [name, points] : hard_point_sets(1'000, 1)) {
        const Triangulation mesh = delaunay(points);
        const TriangleLocator locator(points, mesh);
        Points queries = lattice(random, 20, 70, 0.5, -2);
        for (int i = 0; i < 20 && !points.empty(); ++i) {
            const Point2 vertex = points[random.below(points.size())];
            queries.insert(queries.end(), {vertex, midpoint(vertex, points[random.below(points.size())])});
        }
        const std::vector<Index> found = locator.locate(queries);
        for (std::size_t i = 0; i < queries.size(); ++i) {
            ASSERT_EQ(found[i], first_triangle_holding(queries[i], points, mesh)) << name << queries[i];
            ASSERT_EQ(found[i], locator.locate(queries[i]));
        }
    }
}

TEST(SlabTree, FindsATriangleThatHoldsThePoint) {
    Random random(2);
    const Context context;
    detail::Job job(context);
    for (int round = 0; round < 500; ++round) {
        const Points points = lattice(random, 3 + random.below(40), 2 + random.below(7));
        const Triangulation mesh = delaunay(points);
        if (mesh.triangles().empty()) continue;
        const detail::SlabTree tree(points, mesh, job);
        for (const Point2 query : joined(lattice(random, 100, 20, 0.5, -1), points)) {
            const Index found = tree.find(query);
            ASSERT_EQ(found == no_index, first_triangle_holding(query, points, mesh) == no_index);
            if (found == no_index) continue;
            ASSERT_EQ(first_triangle_holding(query, points,
                                             Triangulation({.triangles = {mesh.triangles()[found]}})),
                      0U);
        }
    }
}

TEST(TriangleLocator, StopsWalkingAcrossAFan) {
    const Points fan = joined(make_points(2'000, [](double i) { return Point2{i, 0}; }), {{1'000, 1'000}});
    const Triangulation mesh = delaunay(fan);
    const TriangleLocator locator(fan, mesh);
    Random random(3);
    const Points queries = lattice(random, 2'000, 2'000);
    const std::vector<Index> found = locator.locate(queries);
    for (std::size_t i = 0; i < 200; ++i) ASSERT_EQ(found[i], first_triangle_holding(queries[i], fan, mesh));

    // Each walk that runs out of steps and starts again reports.
    int reports = 0;
    EXPECT_EQ(locator.locate(queries, {.context = {.progress = [&](double) { ++reports; }}}), found);
    EXPECT_LT(reports, 10);
}

TEST(TriangleLocator, KeepsThePromises) {
    const Points points = generate_points(Distribution::uniform, 5'000);
    const TriangleLocator locator(points, delaunay(points));
    expect_keeps_the_promises(generate_points(Distribution::disc, 70'000),
                              [&](const Points& queries, const Context& context) {
                                  return locator.locate(queries, {.context = context});
                              });
    EXPECT_THROW(TriangleLocator(points, Triangulation()), InvalidInput);
}

}  // namespace
}  // namespace planum::test
