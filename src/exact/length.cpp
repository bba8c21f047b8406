#include <algorithm>
#include <cmath>

#include "exact/number.hpp"
#include "exact/ring_sums.hpp"

namespace planum::exact {
namespace {

template <class Visit>
void for_each_step(std::span<const std::span<const Point2>> rings, const Visit& visit) {
    for (const std::span<const Point2> ring : rings) {
        for (std::size_t i = 0, before = ring.size() - 1; i < ring.size(); before = i++) {
            visit(ring[i].x - ring[before].x, ring[i].y - ring[before].y);
        }
    }
}

}  // namespace

double total_length(std::span<const std::span<const Point2>> rings) {
    double largest = 0;
    for_each_step(rings,
                  [&](double x, double y) { largest = std::max({largest, std::abs(x), std::abs(y)}); });
    if (std::isinf(largest)) return largest;

    // At this scale no square overflows, and one that underflows is too small to matter.
    const double scale = largest > 0x1p400 ? 0x1p-600 : (largest < 0x1p-400 ? 0x1p600 : 1);
    DoubleDouble total{0, 0};
    for_each_step(rings, [&](double x, double y) {
        x *= scale;
        y *= scale;
        const DoubleDouble sum = two_sum(total.high, std::sqrt(x * x + y * y));
        total = {sum.high, total.low + sum.low};
    });
    return (total.high + total.low) / scale;
}

}  // namespace planum::exact
