#include <gtest/gtest.h>

#include <planum/polygon.hpp>
#include <planum/subdivision/crossings.hpp>

#include "support/regions.hpp"

namespace planum::test {
namespace {

const Ring bowtie = {{0, 0}, {6, 6}, {6, 0}, {0, 2}};

std::string message_for(const Shapes& shape) {
    const std::vector<Problem> problems = validate(shape);
    return problems.empty() ? "valid" : std::string(name_of(problems[0].flaw)) + ": " + problems[0].message;
}

TEST(Validate, SaysWhatAndWhere) {
    const Ring square = rectangle(0, 0, 8, 8);
    EXPECT_EQ(message_for(bowtie), "crossing: ring 0 crosses itself at (1.5, 1.5)");
    EXPECT_EQ(message_for(Ring{{0, 0}, {1, 1}, {1, 1}, {0, 0}}),
              "short_ring: ring 0 has fewer than three corners at (0, 0)");
    EXPECT_EQ(message_for(Ring{{0, 0}, {1, 1}, {2, 2}}), "overlap: ring 0 runs along itself at (0, 0)");
    EXPECT_EQ(message_for(Ring{{0, 0}, {4, 0}, {4, 4}, {2, 0}, {0, 4}}),
              "self_touch: ring 0 meets itself at (2, 0)");
    EXPECT_EQ(message_for(Polygon{square, {{{8, 2}, {9, 3}, {8, 4}, {7, 3}}}}),
              "crossing: ring 1 crosses ring 0 at (8, 2)");
    EXPECT_EQ(
        message_for(Polygon{square, {rectangle(9, 0, 10, 1)}}),
        "hole_outside_shell: ring 1 is a hole that is not directly inside its shell, ring 0, at (9, 0)");
    EXPECT_EQ(message_for(Polygon{square, {rectangle(2, 2, 3, 3), rectangle(1, 1, 5, 5)}}),
              "nested_holes: ring 1 is a hole inside another, ring 2, at (2, 2)");
    EXPECT_EQ(message_for(MultiPolygon{{square}, {rectangle(1, 1, 2, 2)}}),
              "nested_shells: ring 1 is a shell inside another, ring 0, at (1, 1)");
    EXPECT_EQ(message_for(Polygon{square, {{{0, 4}, {4, 2}, {8, 4}}}}),
              "disconnected_interior: ring 1 cuts its polygon in two by touching ring 0 at (8, 4)");
    EXPECT_EQ(message_for(MultiPolygon{{square, {rectangle(1, 1, 5, 5)}}, {rectangle(2, 2, 3, 3)}, {}}),
              "valid");
    EXPECT_EQ(validate(square, {.open_rings = std::array{0U}}).at(0).flaw, Flaw::open_ring);
}

/// By the definition: simple rings that share no piece, and polygons that are connected and do not overlap.
bool is_valid_by_definition(const MultiPolygon& shape) {
    const Shapes rings = shape;
    const Segments edges = edges_of(rings);
    if (!std::all_of(rings.rings().begin(), rings.rings().end(), [](auto ring) { return is_simple(ring); }))
        return false;
    for (const auto [i, j] : crossing_pairs(edges)) {
        const Contact found = contact(edges[i], edges[j]);
        if (found == Contact::overlapping || found == Contact::crossing) return false;
    }
    for (const Point2 probe : probes(edges, {})) {
        int covering = 0;
        for (const Polygon& polygon : shape) {
            int depth = std::abs(winding_number(polygon.shell, probe));
            for (const Ring& hole : polygon.holes) depth -= std::abs(winding_number(hole, probe));
            if (depth < 0) return false;
            covering += depth;
        }
        if (covering > 1) return false;
    }
    return union_of(shape).size() == shape.size();
}

MultiPolygon random_shape(Random& random) {
    MultiPolygon shape = {{random.below(3) > 0 ? rectangle(0, 0, 4, 4) : lattice(random, 4, 5)}};
    for (std::size_t more = random.below(4); more > 0; --more) {
        const Ring ring = lattice(random, 3 + random.below(5) / 4, 3, 1, small_integer(random, 3));
        (random.below(4) > 0 ? shape.back().holes.emplace_back() : shape.emplace_back().shell) = ring;
    }
    return shape;
}

TEST(Validate, AgreesWithTheDefinition) {
    Random random(seed());
    std::set<Flaw> flaws;
    for (int round = 0; round < 20'000; ++round) {
        const MultiPolygon shape = random_shape(random);
        const std::vector<Problem> problems = validate(shape);
        ASSERT_EQ(problems.empty(), is_valid_by_definition(shape)) << round << message_for(shape);
        if (!problems.empty()) flaws.insert(problems[0].flaw);
    }
    EXPECT_GE(flaws.size(), 7U);
}

TEST(Repair, LosesNoLobe) {
    const MultiPolygon lobes = repair(bowtie);
    ASSERT_EQ(lobes.size(), 2U);
    EXPECT_EQ(signed_area(lobes[0].shell), 1.5);
    EXPECT_EQ(signed_area(lobes[1].shell), 13.5);

    const Ring twice_around = joined(rectangle(0, 0, 1, 1), rectangle(0, 0, 1, 1));
    EXPECT_TRUE(repair(twice_around) == MultiPolygon{{rectangle(0, 0, 1, 1)}});
    EXPECT_TRUE(repair(twice_around, {.fill = FillRule::even_odd}).empty());
}

TEST(Repair, CoversEachShellLessItsHoles) {
    Random random(seed());
    std::vector<MultiPolygon> shapes(600);
    for (MultiPolygon& shape : shapes) shape = random_shape(random);
    const std::vector<Polygon> tiles = {{{{0, 0}, {10, 0}, {10, 3}}},
                                        {{{0, 0}, {5, 1.5}, {10, 3}, {10, 9}, {0, 9}}}};
    EXPECT_TRUE(repair(tiles, {.grid = 1}) == union_of(tiles, {.grid = 1}));

    const Shapes repaired = repair_each(shapes);
    EXPECT_TRUE(is_valid(repaired));
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        for (const Point2 probe : probes(edges_of(shapes[i]), {})) {
            const auto is_around = [&](const Ring& ring) { return winding_number(ring, probe) != 0; };
            const bool expected = std::ranges::any_of(shapes[i], [&](const Polygon& polygon) {
                return is_around(polygon.shell) != std::ranges::any_of(polygon.holes, is_around);
            });
            ASSERT_EQ(winding_number(repaired, i, probe), expected ? 1 : 0) << i;
        }
    }
}

}  // namespace
}  // namespace planum::test
