#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include <planum/core/point.hpp>

// Measures that are sums over rings of finite points, under a Job. Those of area take each ring as the fan of
// triangles from its first point.

namespace planum::exact {

/// A ring of at least three points, and which way to walk it.
struct SignedRing {
    std::span<const Point2> points;
    bool is_reversed = false;

    [[nodiscard]] std::size_t triangle_count() const { return points.size() - 2; }

    /// The variables of a polynomial for one triangle of the fan, and any further arguments.
    template <class Polynomial, class... More>
    [[nodiscard]] auto triangle(std::size_t i, More... more) const {
        return Polynomial::variables(points[0], points[is_reversed ? i + 2 : i + 1],
                                     points[is_reversed ? i + 1 : i + 2], more...);
    }
};

/// The sum of their areas, with the error bound of `signed_area`.
[[nodiscard]] double total_area(std::span<const SignedRing> rings);

/// The nearest doubles to their centre of mass. None if the sum of their areas is zero.
[[nodiscard]] std::optional<Point2> center_of_mass(std::span<const SignedRing> rings);

/// The sum of their lengths, to a relative 1e-14. These rings may have any number of points.
[[nodiscard]] double total_length(std::span<const std::span<const Point2>> rings);

}  // namespace planum::exact
