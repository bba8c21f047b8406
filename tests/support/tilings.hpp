#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include <gtest/gtest.h>

#include <planum/exact.hpp>
#include <planum/subdivision/crossings.hpp>

#include "support/regions.hpp"

namespace planum::test {

using Triple = std::array<Index, 3>;

inline Shapes as_shapes(std::span<const Point2> points, std::span<const Triple> triangles) {
    Shapes shapes;
    for (const auto [a, b, c] : triangles) shapes.append(Ring{points[a], points[b], points[c]});
    return shapes;
}

/// Counterclockwise pieces tile a valid region if the edges that they do not share are its edges. Those are
/// first cut at the pieces' corners.
inline testing::AssertionResult tile(const Shapes& pieces, const Shapes& region) {
    std::map<std::array<Point2, 2>, int> surplus;
    const auto add = [&](Point2 from, Point2 to, int count) {
        surplus[{std::min(from, to), std::max(from, to)}] += from < to ? count : -count;
    };
    for (const std::span<const Point2> ring : pieces.rings()) {
        if (area_sign(ring) != Sign::positive)
            return testing::AssertionFailure() << "a piece is flat or clockwise at " << ring[0];
    }
    for (const auto [from, to] : edges_of(pieces)) add(from, to, 1);
    for (const Segment2& edge : edges_of(region)) {
        std::set<Point2> stops = {edge.from, edge.to};
        for (const Point2 point : pieces.rings().values()) {
            if (contact(edge, {point, point}) != Contact::disjoint) stops.insert(point);
        }
        for (auto stop = std::next(stops.begin()); stop != stops.end(); ++stop)
            add(*std::prev(stop), *stop, edge.from < edge.to ? -1 : 1);
    }
    for (const auto& [edge, count] : surplus) {
        if (count != 0)
            return testing::AssertionFailure()
                   << "the edge " << edge[0] << edge[1] << " has a surplus of " << count;
    }
    return testing::AssertionSuccess();
}

/// A simple ring on a small lattice, with straight corners and edges in line.
inline Ring simple_lattice_ring(Random& random, std::size_t corners, std::uint64_t side) {
    Ring ring = {{0, 0}, {1, 0}, {0, 1}};
    for (std::size_t tries = 0; tries < 30 * corners; ++tries) {
        Ring changed = ring;
        const auto place = changed.begin() + static_cast<std::ptrdiff_t>(random.below(ring.size()));
        const Point2 point = lattice(random, 1, side)[0];
        if (std::ranges::count(ring, point) > 0) continue;
        if (ring.size() < corners) {
            changed.insert(place, point);
        } else {
            *place = point;
        }
        if (is_simple(changed)) ring = changed;
    }
    return ring;
}

}  // namespace planum::test
