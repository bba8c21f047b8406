#include "exact/stages.hpp"

#include "exact/filter.hpp"

namespace planum::exact {

template <class Polynomial, class... Arguments>
Sign unfiltered_sign(Arguments... arguments) {
    if (const auto sign = sign_by_fixed_ints<Polynomial>(Polynomial::variables(arguments...))) return *sign;
    return evaluate_in_dyadics<Polynomial>(Polynomial::variables(arguments...)).sign();
}

template Sign unfiltered_sign<Orientation2>(Point2, Point2, Point2);
template Sign unfiltered_sign<Orientation3>(Point3, Point3, Point3, Point3);
template Sign unfiltered_sign<InCircle>(Point2, Point2, Point2, Point2);
template Sign unfiltered_sign<InSphere>(Point3, Point3, Point3, Point3, Point3);
template Sign unfiltered_sign<DistanceExcess2>(Point2, Point2, Point2, Point2);
template Sign unfiltered_sign<DistanceExcess3>(Point3, Point3, Point3, Point3);
template Sign unfiltered_sign<BisectorCrossingExcess>(Point2, Point2, double, Point2);

}  // namespace planum::exact
