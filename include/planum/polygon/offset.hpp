#pragma once

#include <cstdint>

#include <planum/core/context.hpp>
#include <planum/core/lines.hpp>
#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>

// Offsetting, or buffering. An offset edge lies at an irrational place, so its ends are right to about a unit
// in the last place. From there on all is exact, and the result is valid and ordered as in boolean.hpp.
//
// The time is O((n + k) log n), for n corners of the offset edges and joins, and k crossings among them.
// Each function throws InvalidInput for the first item that is not finite, or for an option out of range,
// and LimitExceeded if the result does not fit in doubles.

namespace planum {

/// How the gap between two offset edges is filled.
enum class Join : std::uint8_t {
    round,   ///< By chords of the circle about the corner.
    mitre,   ///< By extending the edges, cut off at `mitre_limit`.
    square,  ///< The same, cut off at the distance itself.
};

/// How a path ends.
enum class Cap : std::uint8_t { round, square, flat };

struct OffsetOptions {
    Join join = Join::round;
    Cap cap = Cap::round;

    /// The chords in a quarter circle, from 1 to 100,000. With q of them, a chord is inside its arc by at
    /// most 1 - cos(45 degrees / q) of the distance: 0.5% for 8.
    unsigned quarter_segments = 8;

    /// How far a mitre may reach from its corner, in multiples of the distance. At least 1.
    double mitre_limit = 5;

    FillRule fill = FillRule::even_odd;
    double grid = 0;
    Context context{};
};

/// The union of the shapes, grown by a positive distance or shrunk by a negative one.
[[nodiscard]] MultiPolygon offset(const Shapes& shapes, double distance, const OffsetOptions& options = {});

/// The same for each shape by itself, on many threads.
[[nodiscard]] Shapes offset_each(const Shapes& shapes, double distance, const OffsetOptions& options = {});

/// What is within a distance of any of the lines, on either side; nothing unless the distance is positive.
/// A closed path has a join instead of caps. A path of one point has only its caps: a disc or a square.
[[nodiscard]] MultiPolygon offset_lines(const Lines& lines, double distance,
                                        const OffsetOptions& options = {});

/// The same for each line by itself, on many threads.
[[nodiscard]] Shapes offset_each_line(const Lines& lines, double distance, const OffsetOptions& options = {});

}  // namespace planum
