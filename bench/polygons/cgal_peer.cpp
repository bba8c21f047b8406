#include <CGAL/Boolean_set_operations_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Surface_sweep_2_algorithms.h>

#include "sides.hpp"

namespace planum::bench {
namespace {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using CgalRing = CGAL::Polygon_2<Kernel>;
using CgalPolygon = CGAL::Polygon_with_holes_2<Kernel>;
using CgalPolygons = std::vector<CgalPolygon>;

Kernel::Point_2 theirs(Point2 point) { return {point.x, point.y}; }

CgalPolygons polygons_of(const Shapes& shapes) {
    CgalPolygons polygons(shapes.arrays().polygon_starts.back());
    for (std::size_t i = 0; i < polygons.size(); ++i) {
        for (const std::size_t position : shapes.rings_of_polygon(i)) {
            CgalRing ring;
            for (const Point2 point : shapes.rings()[position]) ring.push_back(theirs(point));
            if (polygons[i].is_unbounded()) {
                polygons[i].outer_boundary() = ring;
            } else {
                polygons[i].add_hole(ring);
            }
        }
    }
    return polygons;
}

/// In doubles, since a lazy exact sum of so many terms would overflow the stack.
double area_of_ring(const CgalRing& ring) {
    double doubled = 0;
    for (const auto& edge : ring.edges()) {
        doubled += CGAL::to_double(edge.source().x()) * CGAL::to_double(edge.target().y()) -
                   CGAL::to_double(edge.source().y()) * CGAL::to_double(edge.target().x());
    }
    return doubled / 2;
}

double area_of(const CgalPolygons& polygons) {
    double total = 0;
    for (const CgalPolygon& polygon : polygons) {
        total += area_of_ring(polygon.outer_boundary());
        for (const CgalRing& hole : polygon.holes()) total += area_of_ring(hole);
    }
    return total;
}

Side crossings(const Shapes& shapes) {
    std::vector<Kernel::Segment_2> segments;
    for (const auto ring : shapes.rings()) segments.emplace_back(theirs(ring[0]), theirs(ring[1]));
    return timed(
        [segments = std::move(segments)] {
            std::vector<Kernel::Point_2> points;
            CGAL::compute_intersection_points(segments.begin(), segments.end(), std::back_inserter(points));
            return points;
        },
        [](const auto& points) { return points.size(); });
}

/// One call for each two polygons at the same position. By default these functions take a ring as polylines.
template <class Combine>
Side in_pairs(const Operands& operands, Combine combine) {
    return timed(
        [a = polygons_of(operands.a), b = polygons_of(operands.b), combine] {
            CgalPolygons results;
            for (std::size_t i = 0; i < a.size(); ++i) {
                combine(a[i].outer_boundary(), b[i].outer_boundary(), results);
            }
            return results;
        },
        area_of);
}

}  // namespace

Side cgal_side(Task task, const Operands& operands) {
    switch (task) {
        case Task::crossings: return crossings(operands.a);
        case Task::union_of_two:
            return in_pairs(operands, [](const CgalRing& a, const CgalRing& b, CgalPolygons& results) {
                CGAL::join(a, b, results.emplace_back());
            });
        case Task::intersections:
            return in_pairs(operands, [](const CgalRing& a, const CgalRing& b, CgalPolygons& results) {
                CGAL::intersection(a, b, std::back_inserter(results));
            });
        case Task::union_of_all: break;
    }
    return timed(
        [polygons = polygons_of(operands.a)] {
            CgalPolygons results;
            CGAL::join(polygons.begin(), polygons.end(), std::back_inserter(results));
            return results;
        },
        area_of);
}

}  // namespace planum::bench
