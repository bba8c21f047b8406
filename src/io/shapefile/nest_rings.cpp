#include "io/shapefile/nest_rings.hpp"

#include <algorithm>
#include <optional>

#include <planum/core/box.hpp>
#include <planum/exact/area.hpp>
#include <planum/exact/predicates.hpp>

namespace planum::io::detail {
namespace {

/// Whether the point is inside, by the crossings of a ray to its right. Nothing if it is on the ring.
std::optional<bool> is_inside(Point2 point, const Ring& ring) {
    bool inside = false;
    Point2 from = ring.back();
    for (const Point2 to : ring) {
        const auto [low, high] = from.y < to.y ? Segment2{from, to} : Segment2{to, from};
        from = to;
        if (point.y < low.y || point.y > high.y || point.x > std::max(low.x, high.x)) continue;
        const Sign side = orientation(low, high, point);
        if (side == Sign::zero && point.x >= std::min(low.x, high.x)) return std::nullopt;
        if (side == Sign::positive && point.y < high.y) inside = !inside;
    }
    return inside;
}

/// Rings may touch but not cross, so the first vertex that is off the outer ring decides.
bool surrounds(const Ring& outer, const Ring& inner) {
    for (const Point2 vertex : inner) {
        if (const std::optional<bool> inside = is_inside(vertex, outer)) return *inside;
    }
    return true;
}

bool covers(const Box2& outer, const Box2& inner) {
    return outer.contains(inner.min) && outer.contains(inner.max);
}

}  // namespace

std::vector<std::vector<std::size_t>> nest_rings(std::span<const Ring> rings, Job& job) {
    std::vector<Box2> boxes;
    std::vector<std::size_t> shells;
    std::vector<std::size_t> holes;
    std::vector<std::vector<std::size_t>> polygons(rings.size());
    for (std::size_t ring = 0; ring < rings.size(); ++ring) {
        boxes.push_back(bounding_box(rings[ring]));
        const bool is_shell = area_sign(rings[ring]) == Sign::negative;
        (is_shell ? shells : holes).push_back(ring);
        if (is_shell) polygons[ring] = {ring};
    }

    std::vector<std::size_t> candidates;
    for (const std::size_t hole : holes) {
        job.advance();
        candidates.clear();
        std::ranges::copy_if(shells, std::back_inserter(candidates),
                             [&](std::size_t shell) { return covers(boxes[shell], boxes[hole]); });
        std::optional<std::size_t> owner;
        for (const std::size_t shell : candidates) {
            // A lone candidate is not tested, which keeps a coast with many lakes cheap.
            if (candidates.size() > 1 && !surrounds(rings[shell], rings[hole])) continue;
            if (!owner || covers(boxes[*owner], boxes[shell])) owner = shell;
        }
        polygons[owner.value_or(hole)].push_back(hole);
    }
    std::erase(polygons, std::vector<std::size_t>());
    return polygons;
}

}  // namespace planum::io::detail
