#pragma once

#include <span>

#include <planum/core/point.hpp>

#include "delaunay/corner_table.hpp"
#include "exact/inscribed_angle.hpp"

namespace planum::detail {

/// Joins Delaunay triangulations that a line separates, as Guibas and Stolfi do.
///
/// Picture one on the left and one on the right. From their lower common tangent, a base edge climbs between
/// them. Each step removes the triangles that the next circle on the base invalidates, and adds one triangle.
/// A join adds two boundary edges, the tangents, so each takes two unused triangles from `fresh` on.
class Stitcher {
public:
    /// `edge_from` is work space: for each vertex on a boundary, the boundary edge that leaves it.
    Stitcher(std::span<const Point2> points, CornerTable mesh, std::span<Index> edge_from)
        : points_(points.data()), mesh_(mesh), edge_from_(edge_from.data()) {}

    /// Joins two lone vertices.
    void connect(Index left, Index right, Corner fresh) {
        const Ghost lower = add_tangent(fresh, left, right);
        const Ghost upper = add_tangent(fresh + 3, right, left);
        mesh_.face(lower, upper);
        mesh_.chain(lower, End::head, upper);
        mesh_.chain(upper, End::head, lower);
    }

    /// Joins a lone vertex to a triangulation, whose vertex nearest to the separating line is `extreme`.
    void attach(Index extreme, Index lone, Corner fresh) {
        Left left = {edge_from_[extreme], extreme};
        descend(left, lone);
        const Ghost lower = add_tangent(fresh, left.vertex, lone);
        mesh_.chain(lower, End::tail, mesh_.beyond(left.edge, End::tail));

        Corner base = lower;
        while (true) {
            const Chord chord = {left.vertex, lone};
            Angle angle = angle_at(top_of(left), chord);
            if (!settle(left, chord, angle)) break;
            base = climb(left, lone, base);
        }

        const Ghost upper = add_tangent(fresh + 3, lone, left.vertex);
        mesh_.face(upper, base);
        mesh_.chain(upper, End::head, left.edge);
        mesh_.chain(upper, End::tail, lower);
    }

    /// Joins two triangulations, given the vertex of each that is nearest to the separating line.
    void merge(Index left_extreme, Index right_extreme, Corner fresh) {
        Left left = {edge_from_[left_extreme], left_extreme};
        Right right = {mesh_.beyond(edge_from_[right_extreme], End::tail), right_extreme};
        descend(left, right.vertex);
        while (descend(right, left.vertex) && descend(left, right.vertex)) {
        }
        const Ghost lower = add_tangent(fresh, left.vertex, right.vertex);
        mesh_.chain(lower, End::tail, mesh_.beyond(left.edge, End::tail));
        mesh_.chain(lower, End::head, mesh_.beyond(right.edge, End::head));

        Corner base = lower;
        while (true) {
            const Chord chord = {left.vertex, right.vertex};
            Angle on_left = angle_at(top_of(left), chord);
            Angle on_right = angle_at(top_of(right), chord);
            const bool left_is_open = settle(left, chord, on_left);
            const bool right_is_open = settle(right, chord, on_right);
            if (!left_is_open && !right_is_open) break;

            const auto exactly = [&] { return holds_exactly(points_, chord, top_of(left), top_of(right)); };
            if (!left_is_open || (right_is_open && on_left.circle_holds(on_right, exactly))) {
                base = climb(right, left.vertex, base);
            } else {
                base = climb(left, right.vertex, base);
            }
        }

        const Ghost upper = add_tangent(fresh + 3, right.vertex, left.vertex);
        mesh_.face(upper, base);
        mesh_.chain(upper, End::head, left.edge);
        mesh_.chain(upper, End::tail, right.edge);
    }

private:
    using Angle = exact::InscribedAngle;

    /// The ends of the base.
    struct Chord {
        Index left;
        Index right;
    };

    /// One end of the base, and the boundary edge that rises from it to its own end `up`.
    template <End up>
    struct Side {
        Ghost edge;
        Index vertex;
    };
    using Left = Side<End::head>;
    using Right = Side<End::tail>;

    Ghost add_tangent(Ghost edge, Index tail, Index head) {
        mesh_.make_ghost(edge, tail, head);
        edge_from_[tail] = static_cast<Index>(edge);
        return edge;
    }

    /// Walks one side down to its lower tangent from the vertex `across`. Returns whether it moved.
    template <End up>
    bool descend(Side<up>& side, Index across) const {
        constexpr Sign below = up == End::head ? Sign::negative : Sign::positive;
        const Index start = side.vertex;
        while (true) {
            const Ghost edge = mesh_.beyond(side.edge, other(up));
            const Index vertex = mesh_.vertex(edge, other(up));
            if (exact::orientation(points_[side.vertex], points_[across], points_[vertex]) != below) break;
            side = {edge, vertex};
        }
        return side.vertex != start;
    }

    /// This side's candidate for the next triangle's apex.
    template <End up>
    [[nodiscard]] Index top_of(Side<up> side) const {
        return mesh_.vertex(side.edge, up);
    }

    [[nodiscard]] Angle angle_at(Index apex, Chord chord) const {
        return {points_[chord.left], points_[chord.right], points_[apex]};
    }

    /// Removes this side's triangles until the circle through the base and its candidate holds no other.
    /// `angle` is the candidate's, before and after. Returns false if the candidate is not above the base.
    template <End up>
    bool settle(Side<up> side, Chord chord, Angle& angle) {
        if (!angle.is_left([&] { return is_left_exactly(points_, chord, top_of(side)); })) return false;
        for (Index apex = mesh_.apex_behind(side.edge); apex != no_index;
             apex = mesh_.apex_behind(side.edge)) {
            const Angle behind = angle_at(apex, chord);
            if (!angle.circle_holds(behind,
                                    [&] { return holds_exactly(points_, chord, top_of(side), apex); }))
                break;
            mesh_.remove_triangle_behind<up>(side.edge);
            angle = behind;
        }
        return true;
    }

    // Marking the exact stages cold keeps the loops' values in registers.
    [[gnu::cold, gnu::noinline]] static bool is_left_exactly(const Point2* points, Chord chord, Index apex) {
        return exact::is_left(points[chord.left], points[chord.right], points[apex]);
    }

    [[gnu::cold, gnu::noinline]] static bool holds_exactly(const Point2* points, Chord chord, Index apex,
                                                           Index query) {
        return exact::circle_holds(points[chord.left], points[chord.right], points[apex], points[query]);
    }

    /// Adds the triangle of the base and this side's candidate. Returns the corner that faces the new base.
    template <End up>
    Corner climb(Side<up>& side, Index across, Corner base) {
        const Ghost edge = side.edge;
        side = {mesh_.beyond(edge, up), mesh_.vertex(edge, up)};
        return mesh_.fill_ghost(edge, up, across, base);
    }

    const Point2* points_;
    CornerTable mesh_;
    Index* edge_from_;
};

}  // namespace planum::detail
