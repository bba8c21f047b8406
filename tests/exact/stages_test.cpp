#include <gtest/gtest.h>

#include "exact/cases.hpp"
#include "exact/inscribed_angle.hpp"
#include "exact/rounding.hpp"

// Each stage against the next. The other files here test the last against rational arithmetic.

namespace planum::test {
namespace {

using namespace exact;

/// Counts the cases that each stage is the first to answer, since one that never does would pass unseen.
class Stages : public testing::Test {
protected:
    template <class Polynomial, class... Arguments>
    void check_sign(Arguments... arguments) {
        const auto variables = Polynomial::variables(arguments...);
        const Dyadic value = evaluate_in_dyadics<Polynomial>(variables);
        const auto first = estimate<Polynomial>(variables);
        const std::optional<Sign> second = sign_by_fixed_ints<Polynomial>(variables);
        if (std::isfinite(first.magnitude)) {
            const Dyadic error = Dyadic(first.value) - value;
            const Dyadic bound(first.error_bound());
            ASSERT_EQ((bound * bound - error * error).sign(), Sign::positive);
        }
        ASSERT_EQ(second.value_or(value.sign()), value.sign());
        count(first.has_certain_sign(), second.has_value());
    }

    template <class Construction, class... Arguments>
    void check_rounding(Arguments... arguments) {
        const auto origin = Construction::origin(arguments...);
        const auto variables = Construction::variables(arguments...);
        const auto first = round_by_estimate<Construction>(origin, variables);
        const auto second = round_by_fixed_ints<Construction>(origin, variables);
        const auto third = round_by_dyadics<Construction>(origin, variables);
        ASSERT_TRUE(!first || first == third);
        ASSERT_TRUE(!second || second == third);
        count(first.has_value(), second.has_value());
    }

    void TearDown() override {
        for (const int answers : answers_) EXPECT_GT(answers, 50);
    }

private:
    void count(bool by_first, bool by_second) { ++answers_[by_first ? 0 : (by_second ? 1 : 2)]; }

    std::array<int, 3> answers_{};
};

TEST_F(Stages, Orientation2) {
    for_hard_points<3>(2'000, [&](auto... p) { check_sign<Orientation2>(p...); });
}

TEST_F(Stages, Orientation3) {
    for_hard_points_3d<4>(1'000, [&](auto... p) { check_sign<Orientation3>(p...); });
}

TEST_F(Stages, InCircle) {
    for_hard_points<4>(2'000, [&](auto... p) { check_sign<InCircle>(p...); });
}

TEST_F(Stages, InSphere) {
    for_hard_points_3d<5>(500, [&](auto... p) { check_sign<InSphere>(p...); });
}

TEST_F(Stages, DistanceExcess) {
    for_hard_points<4>(1'000, [&](auto... p) { check_sign<DistanceExcess2>(p...); });
    for_hard_points_3d<4>(1'000, [&](auto... p) { check_sign<DistanceExcess3>(p...); });
}

TEST_F(Stages, BisectorCrossing) {
    for_hard_points<4>(1'000, [&](Point2 a, Point2 b, Point2 c, Point2 q) {
        check_sign<BisectorCrossingExcess>(a, b, c.x, q);
        check_rounding<BisectorHeight>(a, b, c.x);
    });
}

TEST_F(Stages, Circumcenter) {
    for_hard_points<3>(2'000, [&](auto... p) { check_rounding<Circumcenter>(p...); });
}

TEST_F(Stages, LineCrossing) {
    for_hard_points<4>(2'000, [&](auto... p) { check_rounding<LineCrossing>(p...); });
}

void check_angles(Point2 a, Point2 b, Point2 c, Point2 query) {
    const InscribedAngle angle(a, b, c);
    const bool left = unfiltered_sign<Orientation2>(a, b, c) == Sign::positive;
    ASSERT_EQ(is_left(a, b, c), left);
    ASSERT_EQ(angle.is_left([&] { return left; }), left);
    if (!left || query == a || query == b || query == c) return;

    const Sign side = unfiltered_sign<InCircle>(a, b, c, query);
    const bool holds = circle_holds(a, b, c, query);
    ASSERT_TRUE(side == Sign::zero || holds == (side == Sign::positive));
    const auto exactly = [&] { return holds; };
    ASSERT_EQ(angle.circle_holds({a, b, query}, exactly), holds) << a << b << c << query;
}

TEST(InscribedAngle, AgreesWithTheExactStages) {
    for_hard_points<4>(5'000, check_angles);
    for (const double scale : {1.0, 0x1p-236, 0x1p-262, 0x1p-530, 0x1p255, 0x1p510}) {
        const Points circle = scaled(generate_points(Distribution::circle, 20'000), scale);
        for (std::size_t i = 3; i < circle.size(); ++i)
            check_angles(circle[i - 3], circle[i - 2], circle[i - 1], circle[i]);
    }
}

}  // namespace
}  // namespace planum::test
