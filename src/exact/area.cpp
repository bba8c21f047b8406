#include <bit>
#include <optional>

#include <planum/exact/area.hpp>

#include "core/float_mode.hpp"
#include "core/validate.hpp"
#include "exact/filter.hpp"
#include "exact/stages.hpp"

// Twice a ring's area is the sum of `Orientation2` over the fan of triangles from its first point.

namespace planum {
namespace {

using exact::Orientation2;

auto fan_triangle(std::span<const Point2> ring, std::size_t i) {
    return Orientation2::variables(ring[0], ring[i], ring[i + 1]);
}

using Term = decltype(exact::estimate<Orientation2>(exact::Differences<4>{}));

/// Adding in pairs puts each term through a logarithmic number of roundings, which the caller must count.
Term sum_in_pairs(std::span<const Point2> ring, std::size_t begin, std::size_t end) {
    if (end - begin == 1) return exact::estimate<Orientation2>(fan_triangle(ring, begin));
    const std::size_t middle = begin + (end - begin) / 2;
    const auto sum = sum_in_pairs(ring, begin, middle) + sum_in_pairs(ring, middle, end);
    return {sum.value, sum.magnitude};
}

/// Twice the area, if doubles give it with less than this relative error.
std::optional<double> doubled_area_by_estimate(std::span<const Point2> ring, double relative_error) {
    const Term sum = sum_in_pairs(ring, 1, ring.size() - 1);
    const auto additions = static_cast<double>(std::bit_width(ring.size()));
    const double error_bound = sum.error_bound() + additions * exact::unit_roundoff * sum.magnitude;
    if (error_bound < relative_error * std::abs(sum.value)) return sum.value;
    return std::nullopt;
}

/// A number with the area's sign and leading digits: the area is `digits * 2^exponent`.
struct ScaledArea {
    double digits;
    int exponent;
};

std::optional<ScaledArea> area_by_fixed_ints(std::span<const Point2> ring) {
    constexpr int bits = 126;
    exact::IntegerScale scale;
    for (const Point2 point : ring) {
        scale.include({point.x, ring[0].x});
        scale.include({point.y, ring[0].y});
    }
    if (!scale.is_finite() || scale.bits() > bits) return std::nullopt;

    exact::FixedInt<2 * bits + 64> sum{};
    for (std::size_t i = 1; i + 1 < ring.size(); ++i) {
        sum += exact::evaluate_with_bits<Orientation2, bits>(fan_triangle(ring, i), scale);
    }
    return ScaledArea{approximate(sum).high, 2 * scale.exponent() - 1};
}

exact::Dyadic area_by_dyadics(std::span<const Point2> ring) {
    detail::require_finite(ring);
    exact::Dyadic sum;
    for (std::size_t i = 1; i + 1 < ring.size(); ++i) {
        sum += exact::evaluate_in_dyadics<Orientation2>(fan_triangle(ring, i));
    }
    return sum * exact::Dyadic(0.5);
}

}  // namespace

Sign area_sign(std::span<const Point2> ring) {
    return detail::in_standard_float_mode([&] {
        if (ring.size() >= 3) {
            if (const auto doubled = doubled_area_by_estimate(ring, 1)) return exact::compare(*doubled, 0.0);
            if (const auto area = area_by_fixed_ints(ring)) return exact::compare(area->digits, 0.0);
        }
        return area_by_dyadics(ring).sign();
    });
}

double signed_area(std::span<const Point2> ring) {
    return detail::in_standard_float_mode([&] {
        if (ring.size() >= 3) {
            if (const auto doubled = doubled_area_by_estimate(ring, 0x1p-43)) return *doubled / 2;
            if (const auto area = area_by_fixed_ints(ring))
                return std::ldexp(area->digits, area->exponent) + 0.0;
        }
        return area_by_dyadics(ring).rounded();
    });
}

}  // namespace planum
