#include <gtest/gtest.h>

#include <planum/subdivision.hpp>

#include "core/disjoint_sets.hpp"
#include "support/promises.hpp"
#include "support/regions.hpp"

namespace planum::test {
namespace {

Segments drawing_of(const Subdivision& map) {
    Segments edges;
    for (Index half_edge = 0; half_edge < 2 * map.edge_count(); half_edge += 2) {
        edges.push_back({map.points()[map.origin(half_edge)], map.points()[map.target(half_edge)]});
    }
    return edges;
}

/// The links agree with each other, and the counts with Euler's formula.
void expect_consistent(const Subdivision& map) {
    std::size_t half_edges = 0;
    std::size_t isolated = 0;
    for (Index face = 0; face < map.face_count(); ++face) {
        for (const Index start : map.boundaries(face)) {
            for (const Index half_edge : map.cycle(start)) {
                ++half_edges;
                ASSERT_EQ(map.face(half_edge), face);
                ASSERT_EQ(map.previous(map.next(half_edge)), half_edge);
                ASSERT_EQ(map.origin(map.next(half_edge)), map.target(half_edge));
            }
        }
        isolated += map.isolated_vertices(face).size();
    }
    EXPECT_EQ(half_edges, 2 * map.edge_count());
    EXPECT_EQ(isolated, std::ranges::count(map.arrays().leaving, no_index));

    detail::DisjointSets parts(map.vertex_count());
    std::size_t loops = 0;
    for (Index edge = 0; edge < map.edge_count(); ++edge) {
        if (!parts.unite(map.origin(2 * edge), map.target(2 * edge))) ++loops;
    }
    EXPECT_EQ(map.face_count(), loops + 1);
}

TEST(Subdivision, ThreeSegmentsMeetInOnePointThatNoDoubleHolds) {
    const Subdivision map = subdivide(Segments{{{0, 0}, {1, 2}}, {{0, 1}, {1, 0}}, {{-1, 0}, {1, 1}}});
    ASSERT_EQ(map.vertex_count(), 7U);
    EXPECT_EQ(map.points()[3], (Point2{1.0 / 3, 2.0 / 3}));
    std::vector<Index> sources;
    for (const Index half_edge : map.around(3))
        sources.push_back(map.sources(Subdivision::edge(half_edge))[0]);
    EXPECT_EQ(sources, (std::vector<Index>{2, 0, 1, 2, 0, 1}));
}

TEST(Subdivision, HoldsHolesDanglingEdgesAndIsolatedVertices) {
    Segments segments = edges_of(Polygon{rectangle(0, 0, 9, 9), {rectangle(2, 2, 4, 4)}});
    segments.insert(segments.end(),
                    {{{9, 9}, {7, 7}}, {{3, 3}, {3, 3}}, {{-1, 0}, {-1, 0}}, {{5, 0}, {1, 0}}});
    const Subdivision map = subdivide(segments);
    expect_consistent(map);
    ASSERT_EQ(map.face_count(), 3U);
    EXPECT_EQ(map.boundaries(1).size(), 2U);
    EXPECT_EQ(map.points()[map.isolated_vertices(0)[0]], (Point2{-1, 0}));
    EXPECT_EQ(map.points()[map.isolated_vertices(2)[0]], (Point2{3, 3}));
    EXPECT_TRUE(std::ranges::equal(map.sources(3), std::array{0U, 11U}));

    const Ring shell = {{0, 0}, {1, 0}, {5, 0}, {9, 0}, {9, 9}, {0, 9}};
    const std::vector<MultiPolygon> faces = {{{shell, {{{2, 2}, {2, 4}, {4, 4}, {4, 2}}}}},
                                             {{rectangle(2, 2, 4, 4)}}};
    EXPECT_TRUE(polygonize(segments) == Shapes(faces));
    EXPECT_TRUE(subdivide({}) == Subdivision());
    EXPECT_TRUE(polygonize({}).empty());
}

TEST(Subdivision, CutsEachSegmentAtEveryPointOnIt) {
    Random random(seed());
    for (const std::size_t count : {2, 6, 12, 30, 50}) {
        for (const auto& [name, ends] : scribbles(count, random)) {
            SCOPED_TRACE(name);
            Segments segments = paired_up(ends);
            const Subdivision map = subdivide(segments);
            expect_consistent(map);

            // With a dot on every end, each vertex is a point where segments meet.
            for (const Segment2 each : Segments(segments))
                segments.insert(segments.end(), {{each.from, each.from}, {each.to, each.to}});
            const CrossingPoints points = crossing_points(segments);
            ASSERT_TRUE(std::ranges::equal(map.points(), points.points()));
            for (Index edge = 0; edge < map.edge_count(); ++edge) {
                std::vector<Index> shared;
                std::ranges::set_intersection(points.segments(map.origin(2 * edge)),
                                              points.segments(map.target(2 * edge)),
                                              std::back_inserter(shared));
                ASSERT_TRUE(std::ranges::equal(map.sources(edge), shared));
            }
        }
    }
}

TEST(Subdivision, RoundingLeavesAPlaneDrawingCloseToItsSources) {
    Random random(seed());
    for (int round = 0; round < 12; ++round) {
        for (const auto& [name, ends] : scribbles(8 + 2 * round, random)) {
            const bool is_ordinary =
                std::abs(ends[0].x) + std::abs(ends[0].y) < 1e9 && name != "all magnitudes" && name != "huge";
            for (const double grid : {0.0, 0.3, 1.0}) {
                if (grid > 0 && !is_ordinary) continue;
                SCOPED_TRACE(name + " on " + std::to_string(grid));
                const Segments segments = paired_up(ends);
                const Subdivision map = subdivide(segments, {.rounded = true, .grid = grid});
                expect_consistent(map);
                const Segments drawing = drawing_of(map);
                ASSERT_TRUE(is_noded(drawing));
                const double reach =
                    grid * 0.500001 + (is_ordinary ? 0x1p-50 * (std::abs(ends[0].x) + 9) : DBL_MAX);
                for (Index edge = 0; edge < drawing.size(); ++edge) {
                    for (const Index source : map.sources(edge)) {
                        ASSERT_TRUE(is_near(segments[source], drawing[edge].from, reach));
                        ASSERT_TRUE(is_near(segments[source], drawing[edge].to, reach));
                    }
                }
            }
        }
    }
}

Shapes cut_into_shapes(std::span<const Point2> points, std::size_t corners) {
    Shapes shapes;
    for (; points.size() >= corners; points = points.subspan(corners))
        shapes.append(Ring(points.begin(), points.begin() + corners));
    return shapes;
}

TEST(Overlay, LabelsEachFaceWithTheShapesThatCoverIt) {
    Random random(seed());
    for (const FillRule fill :
         {FillRule::even_odd, FillRule::nonzero, FillRule::positive, FillRule::negative}) {
        for (const auto& [name, points] : scribbles(22, random)) {
            SCOPED_TRACE(name);
            const Shapes first = cut_into_shapes(std::span(points).first(points.size() / 2), 5);
            const Shapes second = cut_into_shapes(std::span(points).subspan(points.size() / 2), 3);
            const Overlay found = overlay(first, second, {.fill = fill});
            expect_consistent(found.subdivision);
            ASSERT_TRUE(is_noded(drawing_of(found.subdivision)));

            const Shapes faces = found.subdivision.polygons();
            for (Index face = 1; face < faces.size(); ++face) ASSERT_TRUE(is_well_formed(faces[face]));
            Shapes both = first;
            both.append(second);
            for (const Point2 probe : probes(edges_of(both), {})) {
                const std::vector<Index> holding = shapes_covering(faces, probe);
                ASSERT_LE(holding.size(), 1U);
                const Index face = holding.empty() ? 0 : holding[0];
                ASSERT_TRUE(std::ranges::equal(found.first[face], shapes_covering(first, probe, fill)));
                ASSERT_TRUE(std::ranges::equal(found.second[face], shapes_covering(second, probe, fill)));
            }
        }
    }
}

TEST(Overlay, KeepsThePromises) {
    const auto run = [](const Points& points, const Context& context) {
        Shapes squares;
        for (const Point2 p : points) squares.append(rectangle(p.x, p.y, p.x + 0.005, p.y + 0.005));
        return overlay(squares, regular_polygon(100), {.context = context});
    };
    expect_keeps_the_promises(generate_points(Distribution::uniform, 12'000), run);
}

}  // namespace
}  // namespace planum::test
