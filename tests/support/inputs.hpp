#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <ostream>
#include <string>
#include <vector>

#include <planum/core.hpp>

#include "core/random.hpp"

// Seeded inputs of the kinds that break geometry code.

namespace planum {

inline std::ostream& operator<<(std::ostream& out, Point2 point) {
    return out << std::hexfloat << '(' << point.x << ", " << point.y << ')' << std::defaultfloat;
}

}  // namespace planum

namespace planum::test {

using detail::Random;
using Points = std::vector<Point2>;

inline double small_integer(Random& random, std::uint64_t bound) {
    return static_cast<double>(random.below(bound));
}

template <class Make>
Points make_points(std::size_t count, const Make& make) {
    Points points;
    for (std::size_t i = 0; i < count; ++i) points.push_back(make(static_cast<double>(i)));
    return points;
}

/// Many duplicates and ties. With a step of 0.1, many near-ties too.
inline Points lattice(Random& random, std::size_t count, std::uint64_t side, double step = 1,
                      double offset = 0) {
    return make_points(count, [&](double) {
        return Point2{offset + step * small_integer(random, side),
                      offset + step * small_integer(random, side)};
    });
}

inline Points scaled(Points points, double factor) {
    for (Point2& point : points) point = {point.x * factor, point.y * factor};
    return points;
}

inline Points shuffled(Points points, Random& random) {
    random.shuffle(points);
    return points;
}

inline Points joined(Points points, const Points& more) {
    points.insert(points.end(), more.begin(), more.end());
    return points;
}

/// The integer points on a circle about the origin.
inline Points exact_circle(int radius) {
    Points points;
    for (int x = -radius; x <= radius; ++x) {
        const double y = std::sqrt(radius * radius - x * x);
        if (y == std::floor(y)) points.insert(points.end(), {{1.0 * x, y}, {1.0 * x, -y}});
    }
    return points;
}

inline double any_magnitude(Random& random) {
    return std::ldexp(2 * random.uniform() - 1, static_cast<int>(random.below(2098)) - 1074);
}

struct NamedPoints {
    std::string name;
    Points points;
};

/// Degenerate sets and extreme scales, most with about `count` points.
inline std::vector<NamedPoints> hard_point_sets(std::size_t count, std::uint64_t seed) {
    Random random(seed);
    const auto side = static_cast<std::uint64_t>(std::sqrt(static_cast<double>(count)));
    const auto sample = [&](Distribution kind, std::size_t size) {
        return generate_points(kind, size, {.seed = random.bits()});
    };
    const double angle = random.uniform();
    Points rotated_grid = sample(Distribution::grid, count);
    for (Point2& p : rotated_grid) {
        p = {p.x * std::cos(angle) - p.y * std::sin(angle), p.x * std::sin(angle) + p.y * std::cos(angle)};
    }
    Points nested;
    for (int level = 0; level < 20; ++level) {
        nested =
            joined(nested, scaled(sample(Distribution::uniform, count / 20 + 1), std::ldexp(1, -9 * level)));
    }
    const auto few = std::min<std::size_t>(count, 300);
    return {
        {"no points", {}},
        {"one point", {{1, 2}}},
        {"equal points", Points(count, {1, 2})},
        {"two points", {{3, 1}, {1, 2}}},
        {"two places", make_points(count, [&](double) { return Point2{0, small_integer(random, 2)}; })},
        {"signed zeros", {{0.0, 0.0}, {-0.0, 0.0}, {1, -0.0}, {0.0, 1}, {1, 0.0}}},
        {"a rising line", shuffled(make_points(count, [](double i) { return Point2{i, 2 * i}; }), random)},
        {"a falling line", make_points(count, [](double i) { return Point2{i, -3 * i}; })},
        {"a horizontal line", make_points(count, [](double i) { return Point2{-i, 7}; })},
        {"a vertical line and a point",
         joined(make_points(count, [](double i) { return Point2{0, i}; }), {{1e-30, 7.5}})},
        {"a cross",
         make_points(count,
                     [&](double i) { return random.below(2) == 0 ? Point2{i - 20, 0} : Point2{0, i - 20}; })},
        {"a parabola", make_points(count, [](double i) { return Point2{i, i * i}; })},
        {"nearly collinear", make_points(count,
                                         [&](double) {
                                             const double x = random.uniform();
                                             return Point2{x, x / 3 + 0.1};
                                         })},
        {"uniform", sample(Distribution::uniform, count)},
        {"a disc", sample(Distribution::disc, count)},
        {"clusters", sample(Distribution::clusters, count)},
        {"nested clusters", nested},
        {"an outlier", joined(sample(Distribution::uniform, count), {{1e200, -1e100}})},
        {"a grid", sample(Distribution::grid, count)},
        {"a rotated grid", rotated_grid},
        {"a lattice with duplicates", lattice(random, count, side)},
        {"tenths far from the origin", lattice(random, count, side, 0.1, 1e9)},
        {"adjacent doubles", joined(lattice(random, count, side, 0x1p-53, 0.5), {{12, 12}, {24, 24}})},
        {"exactly cocircular", exact_circle(count < 100 ? 5 : 325)},
        {"a wheel", joined(sample(Distribution::circle, count), {{0, 0}})},
        {"nearly cocircular", sample(Distribution::circle, count)},
        {"huge", scaled(sample(Distribution::disc, few), 1.7e308)},
        {"subnormal", lattice(random, count, side, 5e-324)},
        {"all magnitudes",
         make_points(few, [&](double) { return Point2{any_magnitude(random), any_magnitude(random)}; })},
        {"a halving spiral",
         make_points(
             few, [](double i) { return Point2{std::cos(i) * std::exp2(-i), std::sin(i) * std::exp2(-i)}; })},
    };
}

}  // namespace planum::test
