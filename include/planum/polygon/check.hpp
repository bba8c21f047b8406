#pragma once

#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>
#include <planum/core/verdict.hpp>
#include <planum/polygon/boolean.hpp>
#include <planum/polygon/triangulate.hpp>

namespace planum {

/// Whether a result is valid, oriented and on the grid, and covers what it should on both sides of every
/// piece of every edge, its own and the operands'. Only places within rounding of an operand's edge are not
/// judged. O(n (n + k)) time at worst. Its errors are those of boolean.hpp.
[[nodiscard]] Verdict check_boolean(BooleanOperation operation, const Shapes& a, const Shapes& b,
                                    const MultiPolygon& result, const BooleanOptions& options = {});

/// Whether the triangles are counterclockwise, and tile the union of the shapes from corner to corner; or
/// each shape, if they name theirs. Its time is that of `check_boolean`.
[[nodiscard]] Verdict check_triangulation(const Shapes& shapes, const Triangles& result,
                                          const TriangulateOptions& options = {});

}  // namespace planum
