#include <cfloat>

#include <gtest/gtest.h>

#include <planum/polygon/measures.hpp>

#include "support/promises.hpp"
#include "support/rational.hpp"
#include "support/segments.hpp"

namespace planum::test {
namespace {

struct Moments {
    Rational area;
    Rational x;
    Rational y;

    /// By the shoelace formula about the origin. A shell's `sign` is 1, and a hole's -1.
    void add(const Ring& ring, int sign) {
        Moments own;
        for (const auto [from, to] : edges_of(ring)) {
            const Rational cross = turn(rational(from), rational(to), {});
            own = {own.area + cross, own.x + cross * (Rational(from.x) + to.x),
                   own.y + cross * (Rational(from.y) + to.y)};
        }
        const Rational half = 0.5 * sign * static_cast<int>(own.area.sign());
        *this = {area + half * own.area, x + half * own.x, y + half * own.y};
    }
};

void expect_measures(const MultiPolygon& shape) {
    Moments exact;
    for (const Polygon& polygon : shape) {
        exact.add(polygon.shell, 1);
        for (const Ring& hole : polygon.holes) exact.add(hole, -1);
    }
    long double length = 0;
    for (const auto [from, to] : edges_of(shape))
        length += std::hypot(1.0L * to.x - from.x, 1.0L * to.y - from.y);

    const Measures found = measure_each(shape).at(0);
    EXPECT_EQ(found.area, area(shape));
    EXPECT_EQ(found.perimeter, perimeter(shape));
    EXPECT_EQ(found.centroid, centroid(shape));
    EXPECT_TRUE(std::isinf(found.area)
                    ? rounds_to(exact.area, found.area)
                    : magnitude(exact.area - found.area) <= magnitude(exact.area) * 0x1p-42 + 5e-324);
    EXPECT_TRUE(length > DBL_MAX ? std::isinf(found.perimeter)
                                 : std::abs(found.perimeter - length) <= 1e-14 * length + 5e-324);
    ASSERT_EQ(found.centroid.has_value(), exact.area != 0);
    if (!found.centroid) return;
    EXPECT_TRUE(
        rounds_to(RationalPoint{exact.x / (3 * exact.area), exact.y / (3 * exact.area)}, *found.centroid));
}

/// All its points are on one side of every edge, and it passes each of them once.
bool is_convex_by_definition(Ring ring) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
    bool turns_left = false;
    bool turns_right = false;
    for (const auto [from, to] : edges_of(ring)) {
        for (const Point2 point : ring) {
            const Sign side = turn(rational(from), rational(to), rational(point)).sign();
            turns_left = turns_left || side == Sign::positive;
            turns_right = turns_right || side == Sign::negative;
            if (side == Sign::zero && std::min(from, to) < point && point < std::max(from, to)) return false;
        }
        if (std::ranges::count(ring, from) > 1) return false;
    }
    return turns_left != turns_right;
}

TEST(Measures, OfAFrame) {
    const Polygon frame = {rectangle(0, 0, 4, 4), {rectangle(1, 1, 2, 3)}};
    const Shapes shapes = std::vector<MultiPolygon>{{frame}, {}, {{rectangle(0, 0, 1, 2)}}};
    EXPECT_EQ(measure_each(shapes), (std::vector<Measures>{{14, 22, Point2{29.0 / 14, 2}, false},
                                                           {0, 0, std::nullopt, false},
                                                           {2, 6, Point2{0.5, 1}, true}}));
    EXPECT_EQ(area(shapes), 16);
    EXPECT_EQ(perimeter(shapes), 28);
    EXPECT_EQ(centroid(shapes), (Point2{30.0 / 16, 30.0 / 16}));
    EXPECT_EQ(centroid(Shapes()), std::nullopt);
}

TEST(Measures, MatchRationalArithmetic) {
    Random random(1);
    for (std::size_t round = 0; round < 20; ++round) {
        for (const auto& [name, points] : scribbles(12 + round, random)) {
            SCOPED_TRACE(name);
            std::array<Ring, 3> rings;
            for (const Point2 point : points) rings[random.below(3)].push_back(point);
            expect_measures({{rings[0], {rings[1]}}, {rings[2]}});
        }
    }
}

TEST(Measures, HoldHoweverLittleAHoleLeaves) {
    for (const double scale : {1.0, 1e-150, 1e160, 1e-315, 1e306}) {
        const Ring shell = regular_polygon(30, scale, {scale, 0});
        Ring hole = shell;
        expect_measures({{shell, {hole}}});
        hole[0].x = std::nextafter(hole[0].x, 0);
        expect_measures({{shell, {hole}}});
    }
    expect_measures({{regular_polygon(2'000, 1e-318)}});
}

TEST(IsConvex, MatchesTheDefinition) {
    Random random(2);
    int convex = 0;
    for (std::size_t round = 0; round < 4'000; ++round) {
        const Ring ring = lattice(random, round % 8, 3, std::array{1.0, 0.1, 5e-324, 8e307}[random.below(4)]);
        ASSERT_EQ(is_convex(ring), is_convex_by_definition(ring)) << testing::PrintToString(ring);
        convex += is_convex(ring) ? 1 : 0;
    }
    EXPECT_GT(convex, 400);
    const Ring five = regular_polygon(5);
    EXPECT_TRUE(is_convex(five));
    EXPECT_FALSE(is_convex(joined(five, five)));
    EXPECT_FALSE(is_convex(Ring{five[0], five[2], five[4], five[1], five[3]}));
}

TEST(Measures, KeepThePromises) {
    expect_keeps_the_promises(generate_points(Distribution::disc, 30'000),
                              [](const Points& points, const Context& context) {
                                  Shapes shapes;
                                  for (const Point2 point : points)
                                      shapes.append(Ring{point, {2, 0}, {0, 3}});
                                  return measure_each(shapes, context);
                              });
    const Ring bad = {{0, 0}, {NAN, 1}};
    EXPECT_THROW(static_cast<void>(area(bad)), InvalidInput);
    EXPECT_THROW(static_cast<void>(perimeter(bad)), InvalidInput);
    EXPECT_THROW(static_cast<void>(centroid(bad)), InvalidInput);
    EXPECT_THROW(static_cast<void>(is_convex(bad)), InvalidInput);
}

}  // namespace
}  // namespace planum::test
