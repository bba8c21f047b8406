#pragma once

#include <array>

#include <planum/core/point.hpp>

// Maps of the plane, as plain coefficients. Applying, composing and inverting them involves rounding, so
// those functions are in <planum/exact/transform.hpp>.

namespace planum {

/// The map from (x, y) to (r[0] x + r[1] y + r[2] for each row r). The default is the identity.
struct AffineMap2 {
    std::array<std::array<double, 3>, 2> rows = {{{1, 0, 0}, {0, 1, 0}}};

    [[nodiscard]] static constexpr AffineMap2 translation(Vector2 by) {
        return {{{{1, 0, by.x}, {0, 1, by.y}}}};
    }

    [[nodiscard]] static constexpr AffineMap2 scaling(double x, double y) {
        return {{{{x, 0, 0}, {0, y, 0}}}};
    }

    /// Counterclockwise about the origin, with the C library's sine and cosine as coefficients.
    [[nodiscard]] static AffineMap2 rotation(double radians);

    friend constexpr bool operator==(const AffineMap2&, const AffineMap2&) = default;
};

/// The map from (x, y) to (u / w, v / w), where (u, v, w) is the matrix times (x, y, 1).
/// The default is the identity.
struct ProjectiveMap2 {
    std::array<std::array<double, 3>, 3> rows = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

    [[nodiscard]] static constexpr ProjectiveMap2 from(const AffineMap2& map) {
        return {{{map.rows[0], map.rows[1], {0, 0, 1}}}};
    }

    friend constexpr bool operator==(const ProjectiveMap2&, const ProjectiveMap2&) = default;
};

}  // namespace planum
