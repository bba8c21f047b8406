#pragma once

#include <planum/core/context.hpp>
#include <planum/core/lines.hpp>
#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>

namespace planum {

struct ClipOptions {
    /// Whether to keep the rest instead: what is strictly outside the region.
    bool outside = false;

    FillRule fill = FillRule::even_odd;
    Context context{};
};

/// For each line, its parts inside the union of the shapes or along its boundary, in the line's own order and
/// direction. A cut is the nearest doubles to the exact one. Parts without length, before rounding or after,
/// are dropped, as are repeated points. O((n + k) log n) time for k pairs of edges that meet.
/// Lines that cross each other often are taken in batches, which spares most of those pairs.
/// @throws InvalidInput for the first line or shape that is not finite.
[[nodiscard]] Lines clip_lines(const Lines& lines, const Shapes& region, const ClipOptions& options = {});

}  // namespace planum
