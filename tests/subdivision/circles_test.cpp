#include <gtest/gtest.h>

#include <planum/subdivision/circles.hpp>

#include "support/promises.hpp"
#include "support/rational.hpp"

namespace planum::test {
namespace {

using Circles = std::vector<Circle>;

bool meet(const Circle& a, const Circle& b, bool as_discs) {
    const Rational squared = squared_distance(rational(a.center), rational(b.center));
    const Rational sum = Rational(a.radius) + b.radius;
    const Rational difference = Rational(a.radius) - b.radius;
    return squared <= sum * sum && (as_discs || difference * difference <= squared);
}

/// Grows a set in which none meet, and tries each newcomer at a random row.
template <class Make>
void expect_finds_each_intruder(bool as_discs, Random& random, const Make& make) {
    Circles circles;
    for (int attempt = 0; attempt < 60; ++attempt) {
        const Circle next = make();
        const bool intrudes =
            std::ranges::any_of(circles, [&](const Circle& old) { return meet(old, next, as_discs); });
        const auto place = circles.insert(
            circles.begin() + static_cast<std::ptrdiff_t>(random.below(circles.size() + 1)), next);
        const std::optional<IndexPair> pair =
            as_discs ? any_disc_overlap(circles) : any_circle_crossing(circles);
        ASSERT_EQ(pair.has_value(), intrudes);
        if (!pair) continue;
        const auto [a, b] = *pair;
        ASSERT_TRUE(a < b && meet(circles.at(a), circles.at(b), as_discs));
        circles.erase(place);
    }
}

TEST(Circles, MatchAllPairs) {
    Random random(1);
    for (std::size_t round = 0; round < 200; ++round) {
        SCOPED_TRACE(round);
        const double step = std::array{1.0, 1.0, 0.1, 5e-324, 0x1.fp1019}[round % 5];
        const std::uint64_t side = 3 + random.below(14);
        expect_finds_each_intruder(round % 2 == 0, random, [&] {
            return Circle{lattice(random, 1, side, step)[0],
                          step * small_integer(random, 1 + random.below(side))};
        });
    }
    for (const bool as_discs : {false, true}) {
        expect_finds_each_intruder(as_discs, random, [&] {
            return Circle{{any_magnitude(random), any_magnitude(random)}, std::abs(any_magnitude(random))};
        });
        expect_finds_each_intruder(as_discs, random, [&] {
            return Circle{lattice(random, 1, 6, 0x1p-52, 1)[0], 0x1p-54 * small_integer(random, 7)};
        });
    }
}

TEST(Circles, NestedOnesMeetOnlyAsDiscs) {
    Circles rings;
    for (int i = 0; i < 20'000; ++i) rings.push_back({{0, 0}, 2.0 * i});
    EXPECT_EQ(any_circle_crossing(rings), std::nullopt);
    EXPECT_NE(any_disc_overlap(rings), std::nullopt);
    rings.push_back({{0, 14.5}, 0.5});
    EXPECT_EQ(any_circle_crossing(rings), (IndexPair{7, 20'000}));
    EXPECT_EQ(any_circle_crossing({}), std::nullopt);
}

TEST(Circles, KeepThePromises) {
    expect_keeps_the_promises(generate_points(Distribution::disc, 20'000),
                              [](const Points& points, const Context& context) {
                                  Circles circles;
                                  for (const Point2 point : points) circles.push_back({point, 1e-9});
                                  return any_disc_overlap(circles, context);
                              });
    for (const double radius : {-1.0, HUGE_VAL, std::nan("")}) {
        EXPECT_THROW(static_cast<void>(any_circle_crossing(Circles{{{0, 0}, radius}})), InvalidInput);
    }
}

}  // namespace
}  // namespace planum::test
