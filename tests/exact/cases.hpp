#pragma once

#include <array>
#include <bit>
#include <limits>
#include <tuple>

#include "support/inputs.hpp"

namespace planum::test {

/// Calls `test` with many arrays of N coordinates: ties, near-ties of every closeness, and extreme scales.
template <std::size_t N, class Test>
void for_hard_coordinates(int rounds, const Test& test) {
    Random random(N);
    const auto nudged = [&](double value) {
        return random.below(4) == 0 ? std::nextafter(value, random.uniform() - 0.5) : value;
    };
    const auto power = [&](int low, int high) {
        return std::ldexp(1, low + static_cast<int>(random.below(high - low)));
    };
    const auto run = [&](const auto& make) {
        std::array<double, N> values{};
        for (double& value : values) value = make();
        test(values);
    };
    for (int round = 0; round < rounds; ++round) {
        const auto digit = [&] { return small_integer(random, 5) - 2; };
        const double scale = power(-1074, 1023);
        const double step = random.uniform();
        const double offset = random.uniform() * power(0, 55);
        const double wide = power(20, 53) - 1;
        const double split = power(20, 135);
        run(digit);
        run([&] { return digit() * scale; });
        run([&] { return nudged(digit() * step); });
        run([&] { return nudged(digit() * step * scale); });
        run([&] { return offset + digit() * step; });
        run([&] { return digit() * wide; });
        run([&] { return random.below(4) == 0 ? digit() : digit() * 0.999 * split; });
        run([&] { return random.uniform(); });
        run([&] { return random.uniform() * scale; });
        run([&] { return digit() * power(-560, -500); });
        run([&] { return digit() * power(-290, -250); });
        run([&] { return digit() / 2 * std::numeric_limits<double>::max(); });
        run([&] { return digit() * 5e-324; });
        run([&] { return any_magnitude(random); });
    }
}

/// The same, as N points.
template <std::size_t N, class Test>
void for_hard_points(int rounds, const Test& test) {
    for_hard_coordinates<2 * N>(rounds, [&](const std::array<double, 2 * N>& values) {
        std::apply(test, std::bit_cast<std::array<Point2, N>>(values));
    });
}

template <std::size_t N, class Test>
void for_hard_points_3d(int rounds, const Test& test) {
    for_hard_coordinates<3 * N>(rounds, [&](const std::array<double, 3 * N>& values) {
        std::apply(test, std::bit_cast<std::array<Point3, N>>(values));
    });
}

}  // namespace planum::test
