#include "exact/beach_line.hpp"

#include "core/bounds.hpp"
#include "exact/stages.hpp"

namespace planum::exact {
namespace {

/// Positive if a ray from q to the left meets the arc of a before that of b.
struct ArcLead {
    static Differences<4> variables(Point2 q, Point2 a, Point2 b) {
        return {{{q.x, a.x}, {q.y, a.y}, {q.x, b.x}, {q.y, b.y}}};
    }

    template <class T>
    static auto evaluate(const T& ax, const T& ay, const T& bx, const T& by) {
        return (bx * bx + by * by) * ax - (ax * ax + ay * ay) * bx;
    }
};

/// (whole + sqrt(radicand)) / denominator, with a positive denominator.
struct Surd {
    Dyadic whole;
    Dyadic radicand;
    Dyadic denominator;
};

Surd rightmost(Point2 a, Point2 b, Point2 c) {
    if (a == b) return {Dyadic(a.x), {}, Dyadic(1.0)};
    const auto [center, denominator] = evaluate_in_dyadics<Circumcenter>(Circumcenter::variables(a, b, c));
    return {Dyadic(a.x) * denominator + center[0], center[0] * center[0] + center[1] * center[1],
            denominator};
}

/// The sign of a sum, from those of its terms and, if they differ, from which is the larger in magnitude.
template <class Excess>
Sign sign_of_sum(Sign first, Sign second, const Excess& excess_of_first) {
    if (first * second == Sign::negative) return first * excess_of_first();
    return first != Sign::zero ? first : second;
}

}  // namespace

bool is_below_breakpoint(Point2 site, Point2 lower, Point2 upper) {
    // Two arcs meet twice, once on each side of the newer one's site.
    if (lower.x > upper.x && site.y <= lower.y) return true;
    if (upper.x > lower.x && site.y >= upper.y) return false;
    return sign_of<ArcLead>(site, lower, upper) == Sign::positive;
}

SweepTime::SweepTime(Point2 a, Point2 b, Point2 c)
    : a_(a), b_(b), c_(c), low_(-detail::infinity), high_(detail::infinity) {
    const auto [center, denominator] = estimate<Circumcenter>(Circumcenter::variables(a, b, c));
    const double least_denominator = denominator.value - denominator.error_bound();
    if (!(least_denominator > denominator.error_bound())) return;

    const double length = std::hypot(center[0].value, center[1].value);
    const double offset = (center[0].value + length) / denominator.value;
    const double top_error =
        2 * center[0].error_bound() + center[1].error_bound() + 8 * unit_roundoff * length;
    const double inherited = (top_error + std::abs(offset) * denominator.error_bound()) / least_denominator;
    const double radius = (1 + 0x1p-10) * inherited + 4 * unit_roundoff * std::abs(offset) + 0x1p-1000;
    if (!std::isfinite(radius)) return;
    low_ = a.x + (offset - radius);
    high_ = a.x + (offset + radius);
}

Sign SweepTime::compare_exactly(const SweepTime& other) const {
    const Surd first = rightmost(a_, b_, c_);
    const Surd second = rightmost(other.a_, other.b_, other.c_);

    // The difference is a positive multiple of p + (sqrt(q) - sqrt(r)).
    const Dyadic p = first.whole * second.denominator - second.whole * first.denominator;
    const Dyadic q = first.radicand * second.denominator * second.denominator;
    const Dyadic r = second.radicand * first.denominator * first.denominator;
    return sign_of_sum(p.sign(), (q - r).sign(), [&] {
        const Dyadic rest = p * p - q - r;
        const Dyadic radicand = Dyadic(4.0) * q * r;
        return sign_of_sum(rest.sign(), radicand.sign(), [&] { return (rest * rest - radicand).sign(); });
    });
}

}  // namespace planum::exact
