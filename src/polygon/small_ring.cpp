#include "polygon/small_ring.hpp"

#include <algorithm>
#include <cstring>
#include <functional>
#include <limits>

#include "exact/kernel.hpp"

namespace planum::detail {
namespace {

using Floats [[gnu::vector_size(16)]] = float;
using Bits [[gnu::vector_size(16)]] = SmallSet;

Floats load(const float& first) {
    Floats floats;
    std::memcpy(&floats, &first, sizeof floats);
    return floats;
}

float coarse(double value) {
    constexpr double largest = std::numeric_limits<float>::max();
    return static_cast<float>(std::min(std::max(value, -largest), largest));
}

}  // namespace

bool SmallRing::assign(std::span<const Point2> ring, Point2 origin) {
    while (ring.size() > 1 && ring.back() == ring.front()) ring = ring.first(ring.size() - 1);
    if (ring.size() < 3 || ring.size() > capacity) return false;
    size_ = 0;
    for (const Point2 point : ring) {
        if (size_ == 0 || point != corners_[size_ - 1]) corners_[size_++] = {point.x + 0.0, point.y + 0.0};
    }
    corners_[size_] = corners_[0];

    first_corner_ =
        static_cast<unsigned>(std::ranges::min_element(corners(), std::less<>()) - corners().begin());
    orientation_ =
        exact::side_of(edge(first_corner_), corners_[(first_corner_ == 0 ? size_ : first_corner_) - 1]);
    find_boxes(origin);
    return orientation_ != Sign::zero && is_simple();
}

void SmallRing::find_boxes(Point2 origin) {
    float x = coarse(corners_[0].x - origin.x);
    float y = coarse(corners_[0].y - origin.y);
    for (unsigned i = 0; i < size_; ++i) {
        const float next_x = coarse(corners_[i + 1].x - origin.x);
        const float next_y = coarse(corners_[i + 1].y - origin.y);
        left_[i] = std::min(x, next_x);
        right_[i] = std::max(x, next_x);
        bottom_[i] = std::min(y, next_y);
        top_[i] = std::max(y, next_y);
        x = next_x;
        y = next_y;
    }
    for (unsigned i = size_; i % lanes != 0; ++i) {
        left_[i] = right_[i] = bottom_[i] = top_[i] = std::numeric_limits<float>::infinity();
    }
}

SmallSet SmallRing::edges_near(const SmallRing& other, unsigned edge) const {
    Bits found{};
    Bits bits = {1, 2, 4, 8};
    for (unsigned i = 0; i < size_; i += lanes, bits <<= lanes) {
        const auto meet = (load(left_[i]) <= other.right_[edge]) & (load(right_[i]) >= other.left_[edge]) &
                          (load(bottom_[i]) <= other.top_[edge]) & (load(top_[i]) >= other.bottom_[edge]);
        found |= bits & std::bit_cast<Bits>(meet);
    }
    return found[0] | found[1] | found[2] | found[3];
}

/// Neighbours need no test. If one doubles back, an edge beyond them touches one of them, or the ring is
/// flat.
bool SmallRing::is_simple() const {
    for (unsigned i = 2; i < size_; ++i) {
        const SmallSet earlier = ((SmallSet{1} << (i - 1)) - 1) & ~SmallSet{i + 1 == size_};
        for (SmallSet near = edges_near(*this, i) & earlier; near != 0;) {
            if (exact::contact(edge(i), edge(take_lowest(near))) != Contact::disjoint) return false;
        }
    }
    return true;
}

bool SmallRing::contains(Point2 point) const {
    bool is_inside = false;
    for (unsigned i = 0; i < size_; ++i) {
        const auto [from, to] = edge(i);
        if ((from.x > point.x) == (to.x > point.x)) continue;
        if ((exact::orientation(from, to, point) == Sign::positive) == (to.x > from.x))
            is_inside = !is_inside;
    }
    return is_inside;
}

}  // namespace planum::detail
