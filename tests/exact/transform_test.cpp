#include <gtest/gtest.h>

#include <planum/exact.hpp>

#include "exact/cases.hpp"
#include "support/promises.hpp"
#include "support/rational.hpp"

namespace planum::test {
namespace {

Rational dot(const std::array<double, 3>& a, const std::array<double, 3>& b) {
    return Rational(a[0]) * b[0] + Rational(a[1]) * b[1] + Rational(a[2]) * b[2];
}

TEST(Transform, RoundsOnce) {
    for_hard_coordinates<11>(300, [](const std::array<double, 11>& v) {
        const ProjectiveMap2 map = {{{{v[0], v[1], v[2]}, {v[3], v[4], v[5]}, {v[6], v[7], v[8]}}}};
        const Point2 point = {v[9], v[10]};
        const auto image = [&](std::size_t row) { return dot(map.rows[row], {point.x, point.y, 1}); };
        ASSERT_TRUE(
            rounds_to({image(0), image(1)}, transform(AffineMap2{{map.rows[0], map.rows[1]}}, point)));
        const std::optional<Point2> projected = transform(map, point);
        ASSERT_TRUE(projected ? rounds_to({image(0) / image(2), image(1) / image(2)}, *projected)
                              : image(2) == 0);
    });
}

TEST(Transform, InverseAndCompositionRoundOnce) {
    for_hard_coordinates<9>(60, [](const std::array<double, 9>& v) {
        const auto map = std::bit_cast<ProjectiveMap2>(v);
        const Matrix matrix = {{v[0], v[1], v[2]}, {v[3], v[4], v[5]}, {v[6], v[7], v[8]}};
        const Rational divisor = determinant(matrix);
        const std::optional<ProjectiveMap2> undone = inverse(map);
        const ProjectiveMap2 twice = compose(map, map);
        ASSERT_EQ(undone.has_value(), divisor != 0);
        for (std::size_t i = 0; i < 3; ++i) {
            for (std::size_t j = 0; j < 3; ++j) {
                ASSERT_TRUE(rounds_to(dot(map.rows[i], {v[j], v[3 + j], v[6 + j]}), twice.rows[i][j]));
                Matrix cramer = matrix;
                for (std::size_t k = 0; k < 3; ++k) cramer[k][i] = k == j ? 1 : 0;
                ASSERT_TRUE(!undone || rounds_to(determinant(cramer) / divisor, undone->rows[i][j]));
            }
        }
    });
}

TEST(Transform, AffineMapsComposeFromTheRight) {
    const AffineMap2 map = compose(AffineMap2::translation({1, 2}), AffineMap2::scaling(2, 4));
    EXPECT_EQ(transform(map, Point2{1, 1}), (Point2{3, 6}));
    EXPECT_EQ(compose(inverse(map).value_or(map), map), AffineMap2{});
    EXPECT_FALSE(inverse(AffineMap2::scaling(1, 0)));
    EXPECT_EQ(transform(AffineMap2::rotation(0.5), Point2{1, 0}), (Point2{std::cos(0.5), std::sin(0.5)}));
}

TEST(Transform, NamesThePointThatGoesToInfinity) {
    const ProjectiveMap2 map = {{{{1, 0, 0}, {0, 1, 0}, {1, 0, -2}}}};
    EXPECT_EQ(transform(map, Points{{4, 6}}), (Points{{2, 3}}));
    try {
        static_cast<void>(transform(map, Points{{4, 6}, {2, 6}}));
        FAIL() << "no error";
    } catch (const InvalidInput& error) {
        EXPECT_EQ(error.row(), 1U);
    }
}

TEST(Transform, KeepsThePromises) {
    expect_keeps_the_promises(generate_points(Distribution::disc, 100'000),
                              [](const Points& points, const Context& context) {
                                  return transform(AffineMap2::rotation(1), points, {.context = context});
                              });
}

}  // namespace
}  // namespace planum::test
