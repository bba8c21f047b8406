#include <gtest/gtest.h>

#include <planum/polygon.hpp>

#include "support/regions.hpp"

namespace planum::test {
namespace {

constexpr std::array joins = {Join::round, Join::mitre, Join::square};

double distance_to(const Segments& edges, Point2 point) {
    double least = HUGE_VAL;
    for (const auto& [from, to] : edges) {
        const Vector2 along = {to.x - from.x, to.y - from.y};
        const double share = from == to
                                 ? 0
                                 : std::clamp(((point.x - from.x) * along.x + (point.y - from.y) * along.y) /
                                                  (along.x * along.x + along.y * along.y),
                                              0.0, 1.0);
        least = std::min(least,
                         std::hypot(from.x + share * along.x - point.x, from.y + share * along.y - point.y));
    }
    return least;
}

/// The result's edges are in a band about the distance, and it covers the right points outside that band.
template <class SignedDistance>
void expect_offset(const MultiPolygon& result, double distance, const OffsetOptions& options,
                   const SignedDistance& signed_distance, Random& random) {
    ASSERT_TRUE(is_valid(result));
    const double least = std::cos(std::numbers::pi / 4 / options.quarter_segments) - 1e-9;
    const bool is_round = options.join == Join::round && options.cap == Cap::round;
    const double most =
        1e-9 + (is_round ? 1 : std::hypot(1, options.join == Join::mitre ? options.mitre_limit : 1));
    const Shapes shape = result;
    for (const auto& [from, to] : edges_of(shape)) {
        const double share = signed_distance(midpoint(from, to)) / distance;
        ASSERT_TRUE(least <= share && share <= most) << share << from << to;
    }
    for (int i = 0; i < 150; ++i) {
        const Point2 point = {24 * random.uniform() - 8, 24 * random.uniform() - 8};
        const double share = signed_distance(point) / distance;
        if (share < least || share > most) {
            ASSERT_EQ(covers(shape, point), (share < least) == (distance > 0)) << point;
        }
    }
}

TEST(OffsetLines, FillsAClosedPathThatIsSmallerThanTheDistance) {
    Random random(seed());
    for (int round = 0; round < 120; ++round) {
        Path path = lattice(random, 3 + random.below(6), 6);
        path.push_back(path.front());
        Segments edges;
        for (std::size_t i = 1; i < path.size(); ++i) edges.push_back({path[i - 1], path[i]});
        const double distance = 1 + 7 * random.uniform();
        const OffsetOptions options = {.join = joins[round % 3], .quarter_segments = 1 + round % 5U};
        const auto from_path = [&](Point2 point) { return distance_to(edges, point); };
        expect_offset(offset_lines(path, distance, options), distance, options, from_path, random);
    }
}

Points wobbly_ring(Random& random) {
    Points ring = regular_polygon(5 + random.below(60));
    const double noise = std::pow(10, -2 * random.uniform());
    for (Point2& point : ring) {
        const double radius = 4 - 3 * noise * random.uniform();
        point = {4 + radius * point.x, 4 + radius * point.y};
    }
    return ring;
}

OffsetOptions random_options(Random& random) {
    return {.join = joins[random.below(5) % 3],
            .cap = random.below(3) > 0 ? Cap::round : Cap::square,
            .quarter_segments = 1U << random.below(5),
            .mitre_limit = 1 + small_integer(random, 3)};
}

TEST(Offset, FollowsTheDistanceFromPolygons) {
    Random random(seed());
    for (int round = 0; round < 400; ++round) {
        SCOPED_TRACE(round);
        const Shapes region =
            union_of(round % 2 == 0 ? wobbly_ring(random) : lattice(random, 3 + random.below(7), 9));
        const Segments edges = edges_of(region);
        const double distance = (random.below(2) == 0 ? 1 : -1) *
                                (round % 3 == 0 ? 1 + small_integer(random, 3) : 4.5 * random.uniform());
        OffsetOptions options = random_options(random);
        options.cap = Cap::round;
        expect_offset(
            offset(region, distance, options), distance, options,
            [&](Point2 point) { return (covers(region, point) ? -1 : 1) * distance_to(edges, point); },
            random);
    }
}

TEST(Offset, FollowsTheDistanceFromLines) {
    Random random(seed());
    for (int round = 0; round < 300; ++round) {
        SCOPED_TRACE(round);
        Path path =
            round % 3 == 0 ? wobbly_ring(random) : lattice(random, 1 + random.below(7), 2 + random.below(7));
        if (round % 2 == 0) path.push_back(path.front());
        Segments edges = edges_of(path);
        edges.back().to = edges.back().from;
        const double distance = round % 5 == 0 ? 1 : 5 * random.uniform();
        const OffsetOptions options = random_options(random);
        expect_offset(
            offset_lines(path, distance, options), distance, options,
            [&](Point2 point) { return distance_to(edges, point); }, random);
    }
}

TEST(Offset, ShrinksATriangleToItsIncentre) {
    for (const double scale : {1.0, 0x1p900, 0x1p-900}) {
        const Ring triangle = scaled({{0, 0}, {40, 0}, {0, 30}}, scale);
        for (const Join join : joins) {
            EXPECT_EQ(offset(triangle, -9 * scale, {.join = join}).at(0).shell,
                      scaled({{9, 9}, {13, 9}, {9, 12}}, scale));
            for (const double distance :
                 {10.0, std::nextafter(10.0, 11), 10 + 1e-14, 10.001, 12.0, 14.9, 20.0, 1e6}) {
                EXPECT_TRUE(offset(triangle, -distance * scale, {.join = join}).empty()) << distance;
            }
        }
    }
}

TEST(Offset, DrawsEachJoinAndCap) {
    const Ring square = rectangle(0, 0, 2, 2);
    const auto area_of = [](const MultiPolygon& shape) { return signed_area(shape.at(0).shell); };
    EXPECT_EQ(offset(square, 1, {.join = Join::mitre}).at(0).shell, rectangle(-1, -1, 3, 3));
    EXPECT_NEAR(area_of(offset(square, 1, {.join = Join::square})), 12 + 8 * std::tan(std::numbers::pi / 8),
                1e-14);
    EXPECT_NEAR(area_of(offset(square, 1)), 12 + 16 * std::sin(std::numbers::pi / 16), 1e-14);
    EXPECT_EQ(offset(square, 0).at(0).shell, square);

    const Path corner = {{0, 0}, {4, 0}, {4, 4}};
    EXPECT_EQ(offset_lines(corner, 1, {.join = Join::mitre, .cap = Cap::flat}).at(0).shell,
              (Ring{{0, -1}, {5, -1}, {5, 4}, {3, 4}, {3, 1}, {0, 1}}));
    EXPECT_EQ(offset_lines(Path{{1, 1}}, 1, {.cap = Cap::square}).at(0).shell, rectangle(0, 0, 2, 2));
    EXPECT_EQ(offset_lines(Path{{0, 0}}, 1, {.quarter_segments = 1}).at(0).shell,
              (Ring{{-1, 0}, {0, -1}, {1, 0}, {0, 1}}));
    EXPECT_TRUE(offset_lines(corner, -1).empty());
}

TEST(Offset, TakesEachItemByItself) {
    const Shapes squares =
        std::vector<MultiPolygon>{{{rectangle(0, 0, 2, 2)}}, {}, {{rectangle(2, 0, 4, 2)}}};
    EXPECT_EQ(offset(squares, -0.5).size(), 1U);
    const Shapes apart = offset_each(squares, -0.5);
    EXPECT_TRUE(apart[1].empty());
    EXPECT_EQ(apart[2].at(0).shell, rectangle(2.5, 0.5, 3.5, 1.5));
    EXPECT_TRUE(offset_each_line(Path{{0, 0}, {1, 3}}, 1)[0] == offset_lines(Path{{0, 0}, {1, 3}}, 1));
}

TEST(Offset, RefusesWhatHasNoAnswer) {
    const Ring square = rectangle(0, 0, 1e308, 1e308);
    EXPECT_THROW(static_cast<void>(offset(square, NAN)), InvalidInput);
    EXPECT_THROW(static_cast<void>(offset(square, 1, {.quarter_segments = 0})), InvalidInput);
    EXPECT_THROW(static_cast<void>(offset(square, 1, {.mitre_limit = 0.5})), InvalidInput);
    EXPECT_THROW(static_cast<void>(offset(square, 1e308)), LimitExceeded);
}

}  // namespace
}  // namespace planum::test
