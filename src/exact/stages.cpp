#include "exact/stages.hpp"

namespace planum::exact {

template Sign unfiltered_sign<Orientation2>(Point2, Point2, Point2);
template Sign unfiltered_sign<ShiftedOrientation>(Point2, Point2, Point2, Vector2);
template Sign unfiltered_sign<DirectionTurn>(Segment2, Segment2);
template Sign unfiltered_sign<Orientation3>(Point3, Point3, Point3, Point3);
template Sign unfiltered_sign<InCircle>(Point2, Point2, Point2, Point2);
template Sign unfiltered_sign<InSphere>(Point3, Point3, Point3, Point3, Point3);
template Sign unfiltered_sign<DistanceExcess2>(Point2, Point2, Point2, Point2);
template Sign unfiltered_sign<DistanceExcess3>(Point3, Point3, Point3, Point3);
template Sign unfiltered_sign<BisectorCrossingExcess>(Point2, Point2, double, Point2);

}  // namespace planum::exact
