#include <algorithm>
#include <array>

#include <planum/exact/predicates.hpp>

#include "core/float_mode.hpp"
#include "core/validate.hpp"
#include "exact/kernel.hpp"

namespace planum {
namespace {

template <class Polynomial, class... Points>
Sign public_sign(const Points&... points) {
    return detail::in_standard_float_mode([&] { return exact::sign_of<Polynomial>(points...); });
}

/// Along their common line, the lexicographic order is the order of the points.
Contact collinear_contact(const Segment2& a, const Segment2& b) {
    const Point2 start = std::max(std::min(a.from, a.to), std::min(b.from, b.to));
    const Point2 end = std::min(std::max(a.from, a.to), std::max(b.from, b.to));
    if (start == end) return Contact::touching;
    return start < end ? Contact::overlapping : Contact::disjoint;
}

}  // namespace

Sign orientation(Point2 a, Point2 b, Point2 c) { return public_sign<exact::Orientation2>(a, b, c); }

Sign orientation(const Point3& a, const Point3& b, const Point3& c, const Point3& d) {
    return public_sign<exact::Orientation3>(a, b, c, d);
}

Sign in_circle(Point2 a, Point2 b, Point2 c, Point2 query) {
    return public_sign<exact::InCircle>(a, b, c, query);
}

Sign in_sphere(const Point3& a, const Point3& b, const Point3& c, const Point3& d, const Point3& query) {
    return public_sign<exact::InSphere>(a, b, c, d, query);
}

Sign compare_distances(Point2 a, Point2 b, Point2 c, Point2 d) {
    return public_sign<exact::DistanceExcess2>(a, b, c, d);
}

Sign compare_distances(const Point3& a, const Point3& b, const Point3& c, const Point3& d) {
    return public_sign<exact::DistanceExcess3>(a, b, c, d);
}

Sign compare_angles(Point2 center, Point2 a, Point2 b) {
    return detail::in_standard_float_mode([&] {
        detail::require_finite(std::array{center, a, b});
        return exact::compare_angles(center, a, b);
    });
}

Contact contact(const Segment2& a, const Segment2& b) {
    return detail::in_standard_float_mode([&] {
        const Sign b_from = exact::orientation(a.from, a.to, b.from);
        const Sign b_to = exact::orientation(a.from, a.to, b.to);
        if (b_from * b_to == Sign::positive) return Contact::disjoint;
        const Sign a_from = exact::orientation(b.from, b.to, a.from);
        const Sign a_to = exact::orientation(b.from, b.to, a.to);
        if (a_from * a_to == Sign::positive) return Contact::disjoint;

        if (b_from == Sign::zero && b_to == Sign::zero) return collinear_contact(a, b);
        return a_from * a_to * b_from * b_to == Sign::zero ? Contact::touching : Contact::crossing;
    });
}

Sign exact::BisectorCrossing::is_nearer_to(Point2 query) const {
    const Point2 first = with_first(axis, a);
    const Point2 second = with_first(axis, b);
    return compare(second.y, first.y) *
           sign_of<BisectorCrossingExcess>(first, second, value, with_first(axis, query));
}

}  // namespace planum
