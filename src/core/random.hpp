#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

namespace planum::detail {

/// Seeded random numbers (SplitMix64) that have the same bits on every machine, as <random>'s distributions
/// do not.
class Random {
public:
    /// Each `stream` of a seed is a sequence of its own, so that tasks can draw numbers in any order.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(mix(mix(seed) + stream)) {}

    std::uint64_t bits() { return mix(state_ += 0x9E37'79B9'7F4A'7C15); }

    /// In [0, 1).
    double uniform() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

    /// In [0, bound), for a bound far below 2^64.
    std::uint64_t below(std::uint64_t bound) { return bits() % bound; }

    template <class Items>
    void shuffle(Items& items) {
        for (std::size_t i = 1; i < items.size(); ++i) std::swap(items[i], items[below(i + 1)]);
    }

    /// Standard normal.
    double gaussian();

private:
    static constexpr std::uint64_t mix(std::uint64_t z) {
        z = (z ^ (z >> 30)) * 0xBF58'476D'1CE4'E5B9;
        z = (z ^ (z >> 27)) * 0x94D0'49BB'1331'11EB;
        return z ^ (z >> 31);
    }

    std::uint64_t state_;
};

}  // namespace planum::detail
