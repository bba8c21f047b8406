#include <gtest/gtest.h>

#include <planum/polygon.hpp>

#include "support/regions.hpp"

namespace planum::test {
namespace {

Shapes random_region(Random& random) {
    Shapes region;
    for (std::size_t count = random.below(4); count > 0; --count)
        region.append(lattice(random, 3 + random.below(4), 5));
    return region;
}

/// Edges between small integers leave wide wedges around a multiple of 1/2, and pass no nearer than 1/12.
Containment by_looking_around(Point2 point, const Shapes& region, FillRule fill) {
    std::set<bool> seen;
    for (const Point2 probe : regular_polygon(250, 0.01, {point.x + 1e-7, point.y + 3e-7}))
        seen.insert(covers(region, probe, fill));
    if (seen.size() == 2) return Containment::boundary;
    return *seen.begin() ? Containment::inside : Containment::outside;
}

TEST(Containment, MatchesALookAroundEachPoint) {
    Random random(seed());
    for (int round = 0; round < 120; ++round) {
        const Shapes region = random_region(random);
        const auto fill = static_cast<FillRule>(round % 4);
        const Points points = lattice(random, 40, 9, 0.5);
        const std::vector<Containment> all = containment_of(points, region, {.fill = fill});
        for (std::size_t i = 0; i < points.size(); ++i) {
            ASSERT_EQ(all[i], by_looking_around(points[i], region, fill)) << round << points[i];
            ASSERT_EQ(point_in_polygon(points[i], region, {.fill = fill}), all[i]) << round << points[i];
        }
    }
}

TEST(Containment, OnePointAndManyAgreeAtAnyScale) {
    Random random(seed());
    for (const auto& [name, points] : scribbles(60, random)) {
        const Ring ring(points.begin(), points.begin() + 12);
        const std::vector<Containment> all = containment_of(points, ring);
        for (std::size_t i = 0; i < points.size(); ++i)
            ASSERT_EQ(point_in_polygon(points[i], ring), all[i]) << name;
    }
    EXPECT_THROW(static_cast<void>(point_in_polygon({0, HUGE_VAL}, rectangle(0, 0, 1, 1))), InvalidInput);
}

TEST(ClipLines, KeepsOrderDirectionAndTheBoundary) {
    const Polygon frame = {rectangle(0, 0, 9, 9), {rectangle(3, 3, 6, 6)}};
    const Path path = {{10, 4}, {1, 4}, {1, 4}, {1, 0}, {-2, 0}, {-1, 8}, {1, 10}};
    EXPECT_EQ(clip_lines(path, frame)[0],
              (std::vector<Path>{{{9, 4}, {6, 4}}, {{3, 4}, {1, 4}, {1, 0}, {0, 0}}}));
    EXPECT_EQ(clip_lines(path, frame, {.outside = true})[0],
              (std::vector<Path>{{{10, 4}, {9, 4}}, {{6, 4}, {3, 4}}, {{0, 0}, {-2, 0}, {-1, 8}, {1, 10}}}));
    EXPECT_EQ(clip_lines(Path{{0, 1}, {3, 0}}, rectangle(1, 0, 2, 1))[0],
              (std::vector<Path>{{{1, 2.0 / 3}, {2, 1.0 / 3}}}));
}

TEST(ClipLines, LinesThatCrossEachOtherComeOutAsTheyDoAlone) {
    Random random(seed());
    const Shapes region = Ring{{20, 10}, {90, 30}, {50, 50}, {70, 95}, {5, 60}};
    Lines lines;
    Lines expected;
    for (std::size_t line = 0; line < 150; ++line) {
        const Path path = lattice(random, line % 7, 100);
        lines.push_back({&path, 1});
        expected.push_back(clip_lines(path, region)[0]);
    }
    EXPECT_TRUE(clip_lines(lines, region) == expected);
}

TEST(ClipLines, KeepsJustThePointsThatTheRegionHolds) {
    Random random(seed());
    for (int round = 0; round < 300; ++round) {
        const Shapes region = random_region(random);
        Lines lines;
        for (int line = 0; line < 3; ++line) lines.push_back(std::array{lattice(random, 4, 5)});
        const bool outside = round % 2 == 0;
        const Lines kept = clip_lines(lines, region, {.outside = outside});
        for (std::size_t line = 0; line < lines.size(); ++line) {
            const Path path = lines[line][0];
            for (std::size_t i = 0; i + 1 < path.size(); ++i) {
                // No crossing of such edges has a denominator this large.
                const double share = (2 * small_integer(random, 512) + 1) / 1024;
                const Point2 point = {std::lerp(path[i].x, path[i + 1].x, share),
                                      std::lerp(path[i].y, path[i + 1].y, share)};
                bool is_kept = false;
                for (const Path& part : kept[line]) {
                    for (std::size_t k = 1; k < part.size(); ++k)
                        is_kept |= is_near({part[k - 1], part[k]}, point, 1e-14);
                }
                if (path[i] == path[i + 1]) continue;
                ASSERT_EQ(is_kept, (point_in_polygon(point, region) == Containment::outside) == outside)
                    << round;
            }
        }
    }
}

}  // namespace
}  // namespace planum::test
