#pragma once

#include <optional>
#include <span>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/point.hpp>
#include <planum/core/shapes.hpp>

// A shell counts as positive and a hole as negative, whichever way each runs. That is right for valid shapes;
// repair others first. A ring's orientation is its `area_sign`, in exact/area.hpp.
//
// Each function takes O(n) time, and throws InvalidInput for the first shape or point that is not finite.

namespace planum {

/// The total area of the shapes, with the error bound of `signed_area`, however little the holes leave.
[[nodiscard]] double area(const Shapes& shapes);

/// The total length of the rings, to a relative 1e-14.
[[nodiscard]] double perimeter(const Shapes& shapes);

/// The nearest doubles to the centre of mass of all the shapes. None if their area is exactly zero.
[[nodiscard]] std::optional<Point2> centroid(const Shapes& shapes);

/// Whether a ring is simple and bounds a convex region with area. It may run either way, and may have
/// repeated points and straight corners.
[[nodiscard]] bool is_convex(std::span<const Point2> ring);

/// The measures of one shape.
struct Measures {
    double area;
    double perimeter;
    std::optional<Point2> centroid;

    /// Whether the shape is one convex ring.
    bool is_convex;

    friend bool operator==(const Measures&, const Measures&) = default;
};

/// The measures of each shape, on many threads.
[[nodiscard]] std::vector<Measures> measure_each(const Shapes& shapes, const Context& context = {});

}  // namespace planum
