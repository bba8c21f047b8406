#include <gtest/gtest.h>

#include <planum/exact.hpp>

#include "exact/cases.hpp"
#include "support/rational.hpp"

namespace planum::test {
namespace {

Rational square(double value) { return Rational(value) * value; }

TEST(Orientation, IsTheSignOfTheHomogeneousDeterminant) {
    for_hard_points<3>(300, [](Point2 a, Point2 b, Point2 c) {
        ASSERT_EQ(orientation(a, b, c), determinant({{a.x, a.y, 1}, {b.x, b.y, 1}, {c.x, c.y, 1}}).sign())
            << a << b << c;
    });
    for_hard_points_3d<4>(100, [](Point3 a, Point3 b, Point3 c, Point3 d) {
        Matrix rows;
        for (const Point3& p : {a, b, c, d}) rows.push_back({1, p.x, p.y, p.z});
        ASSERT_EQ(orientation(a, b, c, d), determinant(rows).sign());
    });
}

TEST(Orientation, FollowsTheRightHandRule) {
    EXPECT_EQ(orientation({0, 0}, {1, 0}, {0, 1}), Sign::positive);
    EXPECT_EQ(orientation({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}), Sign::positive);
    EXPECT_EQ(in_circle({0, 0}, {4, 0}, {0, 4}, {1, 1}), Sign::positive);
    EXPECT_EQ(in_sphere({0, 0, 0}, {4, 0, 0}, {0, 4, 0}, {0, 0, 4}, {1, 1, 1}), Sign::positive);
}

TEST(InCircle, IsTheSignOfTheLiftedDeterminant) {
    for_hard_points<4>(150, [](Point2 a, Point2 b, Point2 c, Point2 q) {
        Matrix rows;
        for (const Point2 p : {a, b, c, q}) rows.push_back({p.x, p.y, square(p.x) + square(p.y), 1});
        ASSERT_EQ(in_circle(a, b, c, q), determinant(rows).sign()) << a << b << c << q;
    });
}

TEST(InSphere, IsTheSignOfTheLiftedDeterminant) {
    for_hard_points_3d<5>(40, [](Point3 a, Point3 b, Point3 c, Point3 d, Point3 q) {
        Matrix rows;
        for (const Point3& p : {a, b, c, d, q})
            rows.push_back({1, p.x, p.y, p.z, square(p.x) + square(p.y) + square(p.z)});
        ASSERT_EQ(in_sphere(a, b, c, d, q), -determinant(rows).sign());
    });
}

TEST(CompareDistances, ComparesTheExactSquares) {
    for_hard_points<4>(300, [](Point2 a, Point2 b, Point2 c, Point2 d) {
        const Rational excess =
            squared_distance(rational(a), rational(b)) - squared_distance(rational(c), rational(d));
        ASSERT_EQ(compare_distances(a, b, c, d), excess.sign());
    });
    for_hard_points_3d<4>(200, [](Point3 a, Point3 b, Point3 c, Point3 d) {
        const auto squared = [](Point3 p, Point3 q) {
            return squared_distance({p.x, p.y}, {q.x, q.y}) + squared_distance({p.z, 0}, {q.z, 0});
        };
        ASSERT_EQ(compare_distances(a, b, c, d), (squared(a, b) - squared(c, d)).sign());
    });
}

TEST(CompareAngles, OrdersAsThePositionOnADiamond) {
    for_hard_points<3>(300, [](Point2 center, Point2 a, Point2 b) {
        const auto position = [&](Point2 p) -> Rational {
            if (p == center) return -1;
            const Rational x = Rational(p.x) - center.x;
            const Rational y = Rational(p.y) - center.y;
            const Rational cosine = x / (magnitude(x) + magnitude(y));
            return y >= 0 ? 1 - cosine : 3 + cosine;
        };
        ASSERT_EQ(compare_angles(center, a, b), (position(a) - position(b)).sign()) << center << a << b;
    });
}

bool lies_on(Point2 p, const Segment2& s) {
    return turn(rational(s.from), rational(s.to), rational(p)) == 0 &&
           bounding_box(Points{s.from, s.to}).contains(p);
}

Contact contact_by_definition(const Segment2& a, const Segment2& b) {
    Points shared_ends;
    for (const Point2 p : {a.from, a.to, b.from, b.to}) {
        if (lies_on(p, a) && lies_on(p, b) && std::ranges::count(shared_ends, p) == 0)
            shared_ends.push_back(p);
    }
    if (!shared_ends.empty()) return shared_ends.size() == 1 ? Contact::touching : Contact::overlapping;
    const auto splits = [](const Segment2& s, const Segment2& t) {
        const auto side = [&](Point2 p) { return turn(rational(s.from), rational(s.to), rational(p)); };
        return side(t.from) * side(t.to) < 0;
    };
    return splits(a, b) && splits(b, a) ? Contact::crossing : Contact::disjoint;
}

TEST(Contact, MatchesItsDefinition) {
    const auto check = [](Point2 a, Point2 b, Point2 c, Point2 d) {
        ASSERT_EQ(contact({a, b}, {c, d}), contact_by_definition({a, b}, {c, d})) << a << b << c << d;
    };
    for_hard_points<4>(150, check);
    const Points grid = generate_points(Distribution::grid, 9);
    for (std::size_t i = 0; i < std::size_t{9} * 9 * 9 * 9; ++i) {
        check(grid[i % 9], grid[i / 9 % 9], grid[i / 81 % 9], grid[i / 729]);
    }
}

TEST(Area, HasTheExactSignAndTheStatedError) {
    for_hard_points<6>(200, [](auto... corners) {
        const Points all = {corners...};
        for (const std::size_t size : {0, 1, 2, 3, 4, 6}) {
            const auto ring = std::span(all).first(size);
            Rational area;
            for (std::size_t i = 0; i < size; ++i)
                area = area + turn({}, rational(ring[i]), rational(ring[(i + 1) % size])) / 2;
            ASSERT_EQ(area_sign(ring), area.sign());
            const double measured = signed_area(ring);
            if (std::isinf(measured)) {
                ASSERT_TRUE(rounds_to(area, measured));
            } else {
                ASSERT_TRUE(magnitude(area - measured) <= magnitude(area) * 0x1p-42 + 5e-324);
            }
        }
    });
}

TEST(Area, OfALongThinRingIsRight) {
    const Points lower = make_points(50'000, [](double i) { return Point2{i, i}; });
    const Points upper =
        make_points(50'000, [](double i) { return Point2{49'999 - i, 49'999 - i + 0x1p-30}; });
    EXPECT_EQ(signed_area(joined(lower, upper)), 49'999 * 0x1p-30);
}

TEST(Predicates, RefuseWhatIsNotFinite) {
    for (const double bad :
         {std::numeric_limits<double>::infinity(), std::numeric_limits<double>::quiet_NaN()}) {
        const Point2 p = {bad, 0};
        const Point3 q = {0, 0, bad};
        EXPECT_THROW(static_cast<void>(orientation({0, 0}, p, {0, 1})), InvalidInput);
        EXPECT_THROW(static_cast<void>(orientation({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, q)), InvalidInput);
        EXPECT_THROW(static_cast<void>(in_circle({0, 0}, {1, 0}, {0, 1}, p)), InvalidInput);
        EXPECT_THROW(static_cast<void>(in_sphere({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, q)),
                     InvalidInput);
        EXPECT_THROW(static_cast<void>(compare_distances(p, {0, 0}, {0, 0}, {1, 1})), InvalidInput);
        EXPECT_THROW(static_cast<void>(compare_angles({0, 0}, p, {-1, -1})), InvalidInput);
        EXPECT_THROW(static_cast<void>(contact({{0, 0}, {1, 1}}, {{5, 0}, p})), InvalidInput);
        EXPECT_THROW(static_cast<void>(area_sign(Points{p})), InvalidInput);
        EXPECT_THROW(static_cast<void>(signed_area(Points{{0, 1}, {0, 0}, p})), InvalidInput);
        EXPECT_THROW(static_cast<void>(circumcenter({0, 0}, {0, 1}, p)), InvalidInput);
        EXPECT_THROW(static_cast<void>(crossing_point({{0, 0}, {1, 1}}, {{5, 1}, p})), InvalidInput);
        EXPECT_THROW(static_cast<void>(midpoint({0, 0}, p)), InvalidInput);
        EXPECT_THROW(static_cast<void>(transform(AffineMap2::scaling(0, 0), p)), InvalidInput);
        EXPECT_THROW(static_cast<void>(transform(AffineMap2::scaling(bad, 0), Point2{0, 0})), InvalidInput);
    }
}

}  // namespace
}  // namespace planum::test
