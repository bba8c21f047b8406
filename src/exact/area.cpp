#include <bit>
#include <optional>

#include <planum/exact/area.hpp>

#include "core/float_mode.hpp"
#include "core/validate.hpp"
#include "exact/filter.hpp"
#include "exact/ring_sums.hpp"
#include "exact/stages.hpp"

// Twice a ring's area is the sum of `Orientation2` over its fan of triangles.

namespace planum {
namespace {

using exact::Orientation2;
using exact::SignedRing;
using Rings = std::span<const SignedRing>;
using Term = decltype(exact::estimate<Orientation2>(exact::Differences<4>{}));

/// Adding in pairs puts each term through a logarithmic number of roundings, which the caller must count.
template <class TermAt>
Term sum_in_pairs(std::size_t begin, std::size_t end, const TermAt& term_at) {
    if (end - begin == 1) return term_at(begin);
    const std::size_t middle = begin + (end - begin) / 2;
    const auto sum = sum_in_pairs(begin, middle, term_at) + sum_in_pairs(middle, end, term_at);
    return {sum.value, sum.magnitude};
}

/// Twice the area, if doubles give it with less than this relative error.
std::optional<double> doubled_area_by_estimate(Rings rings, double relative_error) {
    std::size_t longest = 0;
    const Term sum = sum_in_pairs(0, rings.size(), [&](std::size_t position) {
        const SignedRing ring = rings[position];
        longest = std::max(longest, ring.points.size());
        return sum_in_pairs(0, ring.triangle_count(), [&](std::size_t i) {
            return exact::estimate<Orientation2>(ring.triangle<Orientation2>(i));
        });
    });
    const auto additions = static_cast<double>(std::bit_width(longest) + std::bit_width(rings.size() - 1));
    const double error_bound = sum.error_bound() + additions * exact::unit_roundoff * sum.magnitude;
    if (error_bound < relative_error * std::abs(sum.value)) return sum.value;
    return std::nullopt;
}

/// A number with the area's sign and leading digits: the area is `digits * 2^exponent`.
struct ScaledArea {
    double digits;
    int exponent;
};

std::optional<ScaledArea> area_by_fixed_ints(Rings rings) {
    constexpr int bits = 126;
    exact::IntegerScale scale;
    for (const SignedRing ring : rings) {
        for (const Point2 point : ring.points) {
            scale.include({point.x, ring.points[0].x});
            scale.include({point.y, ring.points[0].y});
        }
    }
    if (!scale.is_finite() || scale.bits() > bits) return std::nullopt;

    exact::FixedInt<2 * bits + 64> sum{};
    for (const SignedRing ring : rings) {
        for (std::size_t i = 0; i < ring.triangle_count(); ++i) {
            sum += exact::evaluate_with_bits<Orientation2, bits>(ring.triangle<Orientation2>(i), scale);
        }
    }
    return ScaledArea{approximate(sum).high, 2 * scale.exponent() - 1};
}

exact::Dyadic area_by_dyadics(Rings rings) {
    exact::Dyadic sum;
    for (const SignedRing ring : rings) {
        detail::require_finite(ring.points);
        for (std::size_t i = 0; i < ring.triangle_count(); ++i) {
            sum += exact::evaluate_in_dyadics<Orientation2>(ring.triangle<Orientation2>(i));
        }
    }
    return sum * exact::Dyadic(0.5);
}

Sign total_area_sign(Rings rings) {
    if (const auto doubled = doubled_area_by_estimate(rings, 1)) return exact::compare(*doubled, 0.0);
    if (const auto area = area_by_fixed_ints(rings)) return exact::compare(area->digits, 0.0);
    return area_by_dyadics(rings).sign();
}

template <class Result>
Result of_one_ring(std::span<const Point2> ring, Result (&measure)(Rings)) {
    return detail::in_standard_float_mode([&] {
        if (ring.size() >= 3) return measure(std::array{SignedRing{ring}});
        detail::require_finite(ring);
        return Result{};
    });
}

}  // namespace

double exact::total_area(std::span<const SignedRing> rings) {
    if (rings.empty()) return 0;
    if (const auto doubled = doubled_area_by_estimate(rings, 0x1p-43)) return *doubled / 2;
    if (const auto area = area_by_fixed_ints(rings)) return std::ldexp(area->digits, area->exponent) + 0.0;
    return area_by_dyadics(rings).rounded();
}

Sign area_sign(std::span<const Point2> ring) { return of_one_ring(ring, total_area_sign); }

double signed_area(std::span<const Point2> ring) { return of_one_ring(ring, exact::total_area); }

}  // namespace planum
