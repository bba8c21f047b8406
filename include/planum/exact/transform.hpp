#pragma once

#include <optional>
#include <span>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/maps.hpp>
#include <planum/core/point.hpp>

// Each number in a result is the double nearest to its exact value, and infinite beyond the largest double.
// Each function throws InvalidInput if a coefficient or a coordinate is not finite.

namespace planum {

struct TransformOptions {
    Context context{};
};

[[nodiscard]] Point2 transform(const AffineMap2& map, Point2 point);

/// None if the map sends the point to infinity.
[[nodiscard]] std::optional<Point2> transform(const ProjectiveMap2& map, Point2 point);

/// The image of each point. O(n) time.
[[nodiscard]] std::vector<Point2> transform(const AffineMap2& map, std::span<const Point2> points,
                                            const TransformOptions& options = {});

/// The image of each point. O(n) time.
/// @throws InvalidInput if the map sends a point to infinity.
[[nodiscard]] std::vector<Point2> transform(const ProjectiveMap2& map, std::span<const Point2> points,
                                            const TransformOptions& options = {});

/// The map that applies `inner`, then `outer`.
[[nodiscard]] AffineMap2 compose(const AffineMap2& outer, const AffineMap2& inner);
[[nodiscard]] ProjectiveMap2 compose(const ProjectiveMap2& outer, const ProjectiveMap2& inner);

/// None if the determinant is exactly zero.
[[nodiscard]] std::optional<AffineMap2> inverse(const AffineMap2& map);
[[nodiscard]] std::optional<ProjectiveMap2> inverse(const ProjectiveMap2& map);

}  // namespace planum
