#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <planum/core/shapes.hpp>
#include <planum/polygon/offset.hpp>

#include "core/job.hpp"
#include "polygon/joins.hpp"

namespace planum::detail {

/// Moves closed paths to their right, edge by edge. The outlines cross themselves, but they wind around a
/// point more often than the paths do just where that is within the distance (docs/polygon.md says why).
class Outlines {
public:
    Outlines(const Joins& joins, Job& job) : joins_(joins), job_(job) {}

    /// For a simple ring. One that is clockwise shrinks.
    void add_ring(std::span<const Point2> ring, bool shrinks);

    /// Both sides of any path.
    void add_path(std::span<const Point2> path, Cap cap);

    /// What was added since the last call is one shape.
    void end_shape();

    [[nodiscard]] Shapes finish() && { return Shapes(std::move(all_)); }

private:
    struct Corner {
        Bend bend;
        Wide length_out;

        /// Left, straight on, right, or around the end of a path.
        enum class Kind : std::uint8_t { convex, straight, concave, end } kind;

        /// How far short of their ends the two moved edges cross. It is 0 unless they do.
        Wide setback = 0;
    };

    /// Without a cap, the points are a ring. With one, they run along a path and back.
    void add_loop(std::span<const Point2> points, std::optional<Cap> cap = std::nullopt);

    void add_plug(Point2 center);
    void find_corners(std::span<const Point2> points, bool has_ends);
    [[nodiscard]] bool can_cut(std::size_t corner) const;
    [[nodiscard]] const Corner& before(std::size_t corner) const {
        return corners_[(corner == 0 ? corners_.size() : corner) - 1];
    }
    [[nodiscard]] const Corner& after(std::size_t corner) const {
        return corners_[(corner + 1) % corners_.size()];
    }
    [[nodiscard]] Point2 meeting_point(const Corner& corner) const;

    /// How far, as a share of the distance, the outline stays from a concave corner.
    [[nodiscard]] Wide dip_at(Point2 corner, std::span<const Point2> points, std::optional<Cap> cap) const;

    const Joins& joins_;
    Job& job_;
    std::vector<Corner> corners_;
    Ring outline_;
    Shapes::Arrays all_;
};

}  // namespace planum::detail
