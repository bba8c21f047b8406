#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

namespace planum::detail {

/// Divides an interval into equal slabs, to within rounding. It never reverses the order of two numbers,
/// which is all that exactness needs of it.
struct Slabs {
    double half_start = 0;
    double scale = 0;
    double last = 0;

    Slabs() = default;

    // Working in halves keeps the length of any interval finite.
    Slabs(double start, double end, std::size_t count)
        : half_start(start / 2),
          scale(std::min(static_cast<double>(count) / std::abs(end / 2 - half_start),
                         std::numeric_limits<double>::max())),
          last(static_cast<double>(count - 1)) {}

    /// The value must not be below the interval's start.
    [[nodiscard]] int slab(double value) const {
        return static_cast<int>(std::min(last, (value / 2 - half_start) * scale));
    }

    /// For any value. NaN is in the first slab.
    [[nodiscard]] int nearest_slab(double value) const { return value / 2 >= half_start ? slab(value) : 0; }
};

}  // namespace planum::detail
