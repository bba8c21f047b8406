#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>
#include <planum/core/triangles.hpp>

namespace planum {

/// A polygon has many triangulations, so these differ in their triangles, but not in what those cover.
enum class TriangulateAlgorithm : std::uint8_t {
    automatic,     ///< Ear clipping for a small simple ring, and otherwise `monotone`.
    monotone,      ///< A sweep into monotone pieces (Lee and Preparata).
    ear_clipping,  ///< O(n^2) time.
    delaunay,      ///< The best shaped, in the time of `constrained_delaunay`.
};

struct TriangulateOptions {
    TriangulateAlgorithm algorithm = TriangulateAlgorithm::automatic;
    FillRule fill = FillRule::even_odd;
    Context context{};
};

/// Triangles that cover the union of the shapes once, and meet edge to edge. The rings may cross and touch.
///
/// The result's points are those of all the rings in order, and then the corners that `union_of` adds where
/// edges cross. Of equal points, the first stands for all. O((n + k) log n) time for k pairs of edges that
/// meet.
/// @throws InvalidInput for the first shape that is not finite.
/// @throws LimitExceeded past `max_points`.
[[nodiscard]] Triangles triangulate(const Shapes& shapes, const TriangulateOptions& options = {});

/// The same for each shape by itself, on many threads. A shape's triangles use only its own points.
[[nodiscard]] Triangles triangulate_each(const Shapes& shapes, const TriangulateOptions& options = {});

/// The pairs of triangles that share an edge, ascending. For a simple polygon they form a tree. O(n log n)
/// time.
/// @throws InvalidInput if two triangles lie on the same side of an edge.
/// @throws LimitExceeded for a vertex past `max_points`.
[[nodiscard]] std::vector<IndexPair> dual_graph(std::span<const std::array<Index, 3>> triangles,
                                                const Context& context = {});

}  // namespace planum
