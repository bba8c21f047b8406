#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/point.hpp>
#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>

// The region is the exact union of the shapes. So a border between two of them is inside, and a spike
// without area is outside. Each function throws InvalidInput for the first point or shape that is not finite.

namespace planum {

enum class Containment : std::int8_t { outside, boundary, inside };

struct ContainmentOptions {
    FillRule fill = FillRule::even_odd;
    Context context{};
};

/// O(n) time, and O(d log d) more if d edges pass through the point.
[[nodiscard]] Containment point_in_polygon(Point2 point, const Shapes& region,
                                           const ContainmentOptions& options = {});

/// The same for m points, in O((m + n + k) log (m + n)) time, for k pairs of an edge and an edge or point
/// that meet.
[[nodiscard]] std::vector<Containment> containment_of(std::span<const Point2> points, const Shapes& region,
                                                      const ContainmentOptions& options = {});

}  // namespace planum
