#include <algorithm>
#include <utility>

#include <planum/exact/area.hpp>
#include <planum/polygon/measures.hpp>

#include "core/float_mode.hpp"
#include "core/validate.hpp"
#include "exact/kernel.hpp"
#include "exact/ring_sums.hpp"
#include "polygon/each.hpp"

namespace planum {
namespace {

using namespace detail;

Positions all_polygons(const Shapes& shapes) { return Positions(0, shapes.arrays().polygon_starts.back()); }

/// The rings that have an area, each walked so that a shell's is positive and a hole's negative.
std::vector<exact::SignedRing> signed_rings(const Shapes& shapes, Positions polygons) {
    std::vector<exact::SignedRing> rings;
    for (const std::size_t polygon : polygons) {
        Sign wanted = Sign::positive;
        for (const std::size_t ring : shapes.rings_of_polygon(polygon)) {
            const Sign sign = area_sign(shapes.rings()[ring]);
            if (sign != Sign::zero) rings.push_back({shapes.rings()[ring], sign != wanted});
            wanted = Sign::negative;
        }
    }
    return rings;
}

double length_of(const Shapes& shapes, Positions positions) {
    std::vector<std::span<const Point2>> rings;
    for (const std::size_t ring : positions) rings.push_back(shapes.rings()[ring]);
    return exact::total_length(rings);
}

/// It must turn one way only, never double back, and go around once: rise once and fall once, in the
/// lexicographic order.
bool is_convex_ring(std::span<const Point2> ring) {
    if (ring.empty()) return false;
    const auto last =
        std::find_if(ring.rbegin(), ring.rend(), [&](Point2 point) { return point != ring[0]; });
    if (last == ring.rend()) return false;

    Point2 before = *last;
    Point2 corner = ring[0];
    Sign way = Sign::zero;
    int reversals = 0;
    for (std::size_t i = 1; i <= ring.size(); ++i) {
        const Point2 after = ring[i < ring.size() ? i : 0];
        if (after == corner) continue;
        const Sign turn = exact::orientation(before, corner, after);
        const bool reverses = (before < corner) != (corner < after);
        if (turn == Sign::zero ? reverses : turn == -way) return false;
        if (turn != Sign::zero) way = turn;
        if (reverses && ++reversals > 2) return false;
        before = std::exchange(corner, after);
    }
    return true;
}

template <class Measure>
auto measure_all(const Shapes& shapes, const Measure& measure) {
    return in_standard_float_mode([&] {
        require_valid(shapes);
        return measure();
    });
}

}  // namespace

double area(const Shapes& shapes) {
    return measure_all(shapes, [&] { return exact::total_area(signed_rings(shapes, all_polygons(shapes))); });
}

double perimeter(const Shapes& shapes) {
    return measure_all(shapes, [&] { return length_of(shapes, Positions(0, shapes.rings().size())); });
}

std::optional<Point2> centroid(const Shapes& shapes) {
    return measure_all(shapes,
                       [&] { return exact::center_of_mass(signed_rings(shapes, all_polygons(shapes))); });
}

bool is_convex(std::span<const Point2> ring) {
    return in_standard_float_mode([&] {
        require_finite(ring);
        return is_convex_ring(ring);
    });
}

std::vector<Measures> measure_each(const Shapes& shapes, const Context& context) {
    Job job(context);
    require_valid(shapes);
    std::vector<Measures> measures(shapes.size());
    batches_of(shapes).run(job, [&](std::size_t /*batch*/, std::size_t shape, Job& /*own_job*/) {
        const Positions rings = shapes.rings_of_shape(shape);
        const auto with_signs = signed_rings(shapes, shapes.polygons_of(shape));
        measures[shape] = {.area = exact::total_area(with_signs),
                           .perimeter = length_of(shapes, rings),
                           .centroid = exact::center_of_mass(with_signs),
                           .is_convex = rings.size() == 1 && is_convex_ring(shapes.rings()[rings[0]])};
    });
    job.finish();
    return measures;
}

}  // namespace planum
