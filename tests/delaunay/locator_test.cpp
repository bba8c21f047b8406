#include <gtest/gtest.h>

#include <planum/delaunay.hpp>
#include <planum/exact.hpp>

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
