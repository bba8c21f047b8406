#include "polygon/window.hpp"

#include <utility>

namespace planum::detail {
namespace {

/// One bit for each side of the box that the point is strictly beyond.
unsigned sides_beyond(const Box2& box, Point2 point) {
    return (point.x < box.min.x ? 1 : 0) | (point.x > box.max.x ? 2 : 0) | (point.y < box.min.y ? 4 : 0) |
           (point.y > box.max.y ? 8 : 0);
}

/// Returns the number of chords.
std::size_t cut_short(std::span<const Point2> ring, const Box2& window, Ring& kept) {
    kept.clear();
    std::size_t chords = 0;
    for (std::size_t first = 0; first < ring.size();) {
        std::size_t last = first;
        for (unsigned sides = sides_beyond(window, ring[first]); last + 1 < ring.size(); ++last) {
            sides &= sides_beyond(window, ring[last + 1]);
            if (sides == 0) break;
        }
        if (first == 0 && last + 1 == ring.size()) break;
        kept.push_back(ring[first]);
        if (last > first) kept.push_back(ring[last]);
        if (last > first + 1) ++chords;
        first = last + 1;
    }
    return chords;
}

}  // namespace

std::optional<Shapes> seen_through(const Box2& window, ShapeRange shapes, std::size_t other_edges) {
    constexpr std::size_t few = 64;
    if (shapes.points().size() <= few) return std::nullopt;

    Shapes::Arrays seen;
    const auto end_shapes_before = [&](std::size_t shape) {
        while (seen.polygon_starts.size() <= shape) seen.polygon_starts.push_back(seen.rings.size());
    };
    std::size_t chords = 0;
    Ring kept;
    shapes.for_each_ring([&](std::span<const Point2> ring, std::size_t shape) {
        Job::poll_current();
        chords += cut_short(ring, window, kept);
        if (kept.empty()) return;
        end_shapes_before(shape);
        seen.rings.push_back(kept);
        seen.ring_starts.push_back(seen.rings.size());
    });
    end_shapes_before(shapes.size());

    const std::size_t crossings = chords * (seen.rings.values().size() + other_edges);
    if (crossings > 16 * (shapes.points().size() + other_edges)) return std::nullopt;
    return Shapes(std::move(seen));
}

}  // namespace planum::detail
