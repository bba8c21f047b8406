#pragma once

#include <set>

#include "support/inputs.hpp"

namespace planum::test {

using Triangle = std::array<Index, 3>;

/// Each triangle turned to start at its lowest vertex.
inline std::set<Triangle> triangle_set(std::span<const Triangle> triangles) {
    std::set<Triangle> set;
    for (Triangle triangle : triangles) {
        std::ranges::rotate(triangle, std::ranges::min_element(triangle));
        set.insert(triangle);
    }
    return set;
}

/// The lower faces of the points lifted to a paraboloid, and then by a small amount that grows fast with
/// their lexicographic rank. For at most 9 points, with integer coordinates below 8.
inline std::set<Triangle> lower_hull_of_lifted(const Points& points) {
    __extension__ using Wide = __int128;
    const std::set<Point2> distinct(points.begin(), points.end());
    std::vector<Index> rows;
    std::vector<Wide> heights(points.size());
    for (const Point2 p : distinct) {
        const auto row = static_cast<Index>(std::ranges::find(points, p) - points.begin());
        heights[row] = (static_cast<Wide>(p.x * p.x + p.y * p.y) << 100) + (Wide{1} << (10 * rows.size()));
        rows.push_back(row);
    }
    const auto area = [&](Index a, Index b, Index c) {
        return static_cast<Wide>((points[b].x - points[a].x) * (points[c].y - points[a].y) -
                                 (points[b].y - points[a].y) * (points[c].x - points[a].x));
    };
    const auto is_lower_face = [&](Index a, Index b, Index c) {
        return area(a, b, c) > 0 && std::ranges::all_of(rows, [&](Index q) {
                   return heights[q] * area(a, b, c) >= heights[a] * area(q, b, c) +
                                                            heights[b] * area(a, q, c) +
                                                            heights[c] * area(a, b, q);
               });
    };
    std::set<Triangle> faces;
    for (const Index a : rows) {
        for (const Index b : rows) {
            for (const Index c : rows) {
                if (a < b && a < c && is_lower_face(a, b, c)) faces.insert({a, b, c});
            }
        }
    }
    return faces;
}

}  // namespace planum::test
