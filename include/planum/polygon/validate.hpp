#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>
#include <planum/core/shapes.hpp>

namespace planum {

/// A way to break the OGC simple-features rules. Repeated points and either orientation break none.
enum class Flaw : std::uint8_t {
    open_ring,              ///< A ring's file does not close it.
    short_ring,             ///< A ring has fewer than three corners.
    crossing,               ///< Two rings cross, or one crosses itself.
    overlap,                ///< Two edges share a piece.
    self_touch,             ///< A ring passes through a point twice.
    hole_outside_shell,     ///< A hole is not inside its own shell.
    nested_holes,           ///< A hole is inside another.
    nested_shells,          ///< A polygon is inside another.
    disconnected_interior,  ///< Rings that touch cut a polygon in two.
};

/// The name as it is spelled above.
[[nodiscard]] std::string_view name_of(Flaw flaw);

/// What is wrong with a shape, and where.
struct Problem {
    Index shape;
    Flaw flaw;

    /// A ring at fault, counted from 0 through the shape's polygons, each shell before its holes.
    Index ring;

    /// The place, as the nearest doubles.
    Point2 point;

    /// One line, such as `ring 0 crosses itself at (1.5, 1.5)`.
    std::string message;

    friend bool operator==(const Problem&, const Problem&) = default;
};

struct ValidateOptions {
    /// The positions in `Shapes::rings()`, ascending, of the rings that their file left open.
    std::span<const Index> open_rings{};

    Context context{};
};

/// One problem for each shape that is not valid, in order. An empty shape or ring is valid.
/// O(n log n) time, however many edges cross.
/// @throws InvalidInput for the first shape that is not finite.
[[nodiscard]] std::vector<Problem> validate(const Shapes& shapes, const ValidateOptions& options = {});

[[nodiscard]] inline bool is_valid(const Shapes& shapes) { return validate(shapes).empty(); }

}  // namespace planum
