#pragma once

#include <string>
#include <vector>

#include "support/inputs.hpp"

// Seeded segments and rings of the kinds that break sweeps and rounding.

namespace planum::test {

using Segments = std::vector<Segment2>;

inline Segments paired_up(const Points& ends) {
    Segments segments;
    for (std::size_t i = 0; i + 1 < ends.size(); i += 2) segments.push_back({ends[i], ends[i + 1]});
    return segments;
}

inline Segments edges_of(const Shapes& shapes) {
    Segments edges;
    for (const std::span<const Point2> ring : shapes.rings()) {
        for (std::size_t i = 0; i < ring.size(); ++i) edges.push_back({ring[i], ring[(i + 1) % ring.size()]});
    }
    return edges;
}

inline Ring rectangle(double left, double bottom, double right, double top) {
    return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

inline Ring turned(Ring ring, double angle) {
    for (Point2& p : ring) {
        p = {p.x * std::cos(angle) - p.y * std::sin(angle), p.x * std::sin(angle) + p.y * std::cos(angle)};
    }
    return ring;
}

inline Ring regular_polygon(std::size_t corners, double radius = 1, Point2 center = {0, 0}) {
    return make_points(corners, [&](double i) {
        const double angle = 2 * std::numbers::pi * i / static_cast<double>(corners);
        return Point2{center.x + radius * std::cos(angle), center.y + radius * std::sin(angle)};
    });
}

/// Sequences of `count` points, to pair up or to close into rings.
inline std::vector<NamedPoints> scribbles(std::size_t count, Random& random) {
    const auto through_a_point = [&, angle = 0.0](double i) mutable {
        angle = std::fmod(i, 2) == 0 ? 7 * random.uniform() : angle + std::numbers::pi;
        return Point2{0.3 + std::cos(angle), 0.1 + std::sin(angle)};
    };
    Points star;
    for (auto next = through_a_point; star.size() < count;)
        star.push_back(next(static_cast<double>(star.size())));
    Points stairs = lattice(random, count, 8);
    for (std::size_t i = 1; i < count; ++i) {
        stairs[i] = i % 2 == 0 ? Point2{stairs[i - 1].x, stairs[i].y} : Point2{stairs[i].x, stairs[i - 1].y};
    }
    const auto near_a_line = [&](double) {
        const double x = 2 * random.uniform() - 1;
        return Point2{x, x / 3 + 1e-16 * small_integer(random, 3)};
    };
    return {
        {"a tiny lattice", lattice(random, count, 3)},
        {"a lattice", lattice(random, count, 7)},
        {"tenths", lattice(random, count, 7, 0.1, -0.3)},
        {"tenths far away", lattice(random, count, 9, 0.1, 1e7)},
        {"adjacent doubles", lattice(random, count, 9, 0x1p-52, 1)},
        {"doubles of two spacings", lattice(random, count, 14, 0x1p-53, 1 - 0x1p-51)},
        {"subnormal", lattice(random, count, 9, 5e-324)},
        {"huge", lattice(random, count, 5, 0x1.3p1021, -0x1p1022)},
        {"stairs", stairs},
        {"stairs turned a little", turned(stairs, 1e-16)},
        {"a turned lattice", turned(lattice(random, count, 5), random.uniform())},
        {"nearly concurrent", star},
        {"nearly collinear", make_points(count, near_a_line)},
        {"uniform", generate_points(Distribution::uniform, count, {.seed = random.bits()})},
        {"all magnitudes",
         make_points(count / 2,
                     [&](double) { return Point2{any_magnitude(random), any_magnitude(random)}; })},
    };
}

}  // namespace planum::test
