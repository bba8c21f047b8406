#include "exact/rational_point.hpp"
#include "exact/ring_sums.hpp"
#include "exact/rounding.hpp"

namespace planum::exact {
namespace {

using Rings = std::span<const SignedRing>;

/// Six times a triangle's moments about an origin, over six times its area. Both add up over triangles.
struct TriangleMoments {
    static Differences<6> variables(Point2 a, Point2 b, Point2 c, Point2 origin) {
        return {{{a.x, origin.x},
                 {a.y, origin.y},
                 {b.x, origin.x},
                 {b.y, origin.y},
                 {c.x, origin.x},
                 {c.y, origin.y}}};
    }

    template <class T>
    static auto evaluate(const T& ax, const T& ay, const T& bx, const T& by, const T& cx, const T& cy) {
        const auto cross = Orientation2::evaluate(bx - ax, by - ay, cx - ax, cy - ay);
        return Offset{std::array{cross * (ax + bx + cx), cross * (ay + by + cy)}, cross + cross + cross};
    }
};

/// `evaluate` gives the moments of one triangle from its variables.
template <class Moment, class Area, class Evaluate>
Offset<Moment, 2, Area> sum_moments(Rings rings, Point2 origin, const Evaluate& evaluate) {
    Offset<Moment, 2, Area> sum{};
    for (const SignedRing ring : rings) {
        for (std::size_t i = 0; i < ring.triangle_count(); ++i) {
            const auto term = evaluate(ring.triangle<TriangleMoments>(i, origin));
            sum.numerators[0] += term.numerators[0];
            sum.numerators[1] += term.numerators[1];
            sum.denominator += term.denominator;
        }
    }
    return sum;
}

std::optional<std::array<double, 2>> center_by_fixed_ints(Rings rings, Point2 origin) {
    constexpr int bits = 124;  // With these, a triangle's moments just fit in six limbs.
    IntegerScale scale;
    for (const SignedRing ring : rings) {
        for (const Point2 point : ring.points) {
            scale.include({point.x, origin.x});
            scale.include({point.y, origin.y});
        }
    }
    if (!scale.is_finite() || scale.bits() > bits) return std::nullopt;

    const auto sum = sum_moments<FixedInt<3 * bits + 64>, FixedInt<2 * bits + 64>>(
        rings, origin, [&](const auto& variables) {
            detail::Job::poll_current();
            return evaluate_with_bits<TriangleMoments, bits>(variables, scale);
        });
    return try_to_round(std::array{origin.x, origin.y}, sum, scale.exponent());
}

}  // namespace

std::optional<Point2> center_of_mass(std::span<const SignedRing> rings) {
    if (rings.empty()) return std::nullopt;
    const Point2 origin = rings[0].points[0];
    if (const auto center = center_by_fixed_ints(rings, origin)) return Point2{(*center)[0], (*center)[1]};

    const auto [moments, area] =
        sum_moments<Dyadic, Dyadic>(rings, origin, evaluate_in_dyadics<TriangleMoments, 6>);
    if (area.sign() == Sign::zero) return std::nullopt;
    return RationalPoint{Dyadic(origin.x) * area + moments[0], Dyadic(origin.y) * area + moments[1], area}
        .rounded();
}

}  // namespace planum::exact
