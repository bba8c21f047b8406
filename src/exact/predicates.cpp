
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
    return detail::in_standard_float_mode([&] { return exact::contact(a, b); });
}

Sign exact::BisectorCrossing::is_nearer_to(Point2 query) const {
    const Point2 first = with_first(axis, a);
    const Point2 second = with_first(axis, b);
    return compare(second.y, first.y) *
           sign_of<BisectorCrossingExcess>(first, second, value, with_first(axis, query));
}

}  // namespace planum
