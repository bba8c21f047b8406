#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

// Problems on one simple ring, which may run either way and repeat a point at once. A vertex is a position in
// the ring, and triangles are counterclockwise. Each function throws InvalidInput if the ring is not finite
// or not simple.

namespace planum {

/// An edge such that every line parallel to it meets the polygon in at most one piece, if there are such
/// lines. The polygon is then monotone in the direction across the edge, which doubles could not hold
/// exactly. O(n log n) time.
[[nodiscard]] std::optional<Segment2> monotone_across(std::span<const Point2> ring,
                                                      const Context& context = {});

struct MonotoneOptions {
    /// Lines parallel to this meet the polygon in at most one piece. By default it is monotone in x.
    Segment2 across = {{0, 0}, {0, 1}};

    Context context{};
};

/// The triangles of a monotone polygon, in O(n) time (Garey, Johnson, Preparata and Tarjan).
/// It lets a ring pass that only touches itself, if the triangles tile it all the same.
/// @throws InvalidInput if it is not monotone that way.
[[nodiscard]] std::vector<std::array<Index, 3>> triangulate_monotone(std::span<const Point2> ring,
                                                                     const MonotoneOptions& options = {});

/// At most n / 3 vertices, ascending, that together see the whole polygon (Fisk). O(n log n) time.
[[nodiscard]] std::vector<Index> art_gallery_guards(std::span<const Point2> ring,
                                                    const Context& context = {});

inline constexpr std::size_t max_minimum_weight_corners = 5000;

/// The triangles whose edges are shortest in total. That is a sum of square roots, so it is least to within
/// rounding. O(n^3) time and O(n^2) space (Klincsek).
/// @throws LimitExceeded past `max_minimum_weight_corners`.
[[nodiscard]] std::vector<std::array<Index, 3>> minimum_weight_triangulation(std::span<const Point2> ring,
                                                                             const Context& context = {});

}  // namespace planum
