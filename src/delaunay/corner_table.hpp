#pragma once

#include <array>
#include <cstdint>
#include <span>

#include <planum/core/index.hpp>

#include "delaunay/corners.hpp"

namespace planum::detail {

/// Corner k of triangle t is 3t + k. Corners run counterclockwise. It is stored as an `Index`, and passed
/// around wide, so that small offsets fold into addresses.
using Corner = std::size_t;

/// A boundary edge, named by the first corner of its ghost triangle. It has the mesh on its left.
using Ghost = Corner;

/// One of the two ends of a boundary edge, as the offset of that end's corner in the ghost.
enum class End : std::uint8_t { head = 1, tail = 2 };

[[nodiscard]] constexpr End other(End end) { return end == End::head ? End::tail : End::head; }

/// The topology of a triangulation, in two arrays that it does not own. It knows no coordinates.
///
/// Each corner has a vertex, and the corner that it faces across its opposite edge. Outside each boundary
/// edge lies a ghost triangle, whose first corner has no vertex, and whose other two link the ghosts into a
/// ring. An edge without triangles has a ghost on both sides. So a mesh of n vertices always has 2n - 2
/// triangles, ghosts included, and turns one kind into the other without allocating or freeing.
class CornerTable {
public:
    CornerTable(std::span<std::array<Index, 3>> vertices, std::span<std::array<Index, 3>> facing)
        : vertices_(flat(vertices).data()), facing_(flat(facing).data()) {}

    [[nodiscard]] Index vertex(Corner corner) const { return vertices_[corner]; }
    [[nodiscard]] Corner facing(Corner corner) const { return facing_[corner]; }
    [[nodiscard]] bool is_ghost(Corner first) const { return vertices_[first] == no_index; }

    void face(Corner a, Corner b) {
        set_facing(a, b);
        set_facing(b, a);
    }

    [[nodiscard]] Index vertex(Ghost edge, End end) const { return vertices_[at(edge, end)]; }

    /// The boundary edge that meets this one at the given end.
    [[nodiscard]] Ghost beyond(Ghost edge, End end) const { return facing_[at(edge, other(end))]; }

    /// The third vertex of the triangle inside a boundary edge, or `no_index` if there is none.
    [[nodiscard]] Index apex_behind(Ghost edge) const { return vertices_[facing_[edge]]; }

    void make_ghost(Ghost edge, Index tail, Index head) {
        vertices_[edge] = no_index;
        vertices_[at(edge, End::tail)] = tail;
        vertices_[at(edge, End::head)] = head;
    }

    /// Makes `next` the edge beyond the given end of `edge`.
    void chain(Ghost edge, End end, Ghost next) {
        set_facing(at(edge, other(end)), next);
        set_facing(at(next, end), edge);
    }

    /// Removes the triangle inside a boundary edge, which leaves two boundary edges in its place. `edge`
    /// becomes the one away from `far`. The edge beyond its other end is not touched.
    template <End far>
    void remove_triangle_behind(Ghost edge) {
        constexpr End near = other(far);
        const Corner apex = facing_[edge];
        const Index k = static_cast<Index>(apex) % 3;
        const Ghost added = apex - k;
        const Corner after_apex = added + ((0b00'10'01 >> (2 * k)) & 3);  // (k + 1) % 3, without a branch.
        const Corner before_apex = 3 * added + 3 - apex - after_apex;
        const Corner inside_near = facing_[far == End::head ? before_apex : after_apex];
        const Corner inside_far = facing_[far == End::head ? after_apex : before_apex];
        const Index apex_vertex = vertices_[apex];

        vertices_[added] = no_index;
        vertices_[at(added, near)] = apex_vertex;
        vertices_[at(added, far)] = vertex(edge, far);
        vertices_[at(edge, far)] = apex_vertex;
        face(edge, inside_near);
        face(added, inside_far);
        chain(added, far, beyond(edge, far));
        chain(edge, far, added);
    }

    /// Turns a ghost into the triangle of its edge and `apex`. The side from the apex to the edge's other end
    /// than `far` is glued to the edge that `base` faces. Returns the corner that faces the remaining side.
    Corner fill_ghost(Ghost edge, End far, Index apex, Corner base) {
        vertices_[edge] = apex;
        face(at(edge, far), base);
        return at(edge, other(far));
    }

    /// Leaves the corner facing nothing.
    void open(Corner corner) { facing_[corner] = no_index; }

    /// Moves a triangle onto an unused one, both named by their first corners.
    void move_triangle(Corner from, Corner to) {
        for (Index k = 0; k < 3; ++k) {
            vertices_[to + k] = vertices_[from + k];
            facing_[to + k] = facing_[from + k];
            if (facing_[to + k] != no_index) set_facing(facing_[to + k], to + k);
        }
    }

private:
    void set_facing(Corner corner, Corner faced) { facing_[corner] = static_cast<Index>(faced); }

    [[nodiscard]] static Corner at(Ghost edge, End end) { return edge + static_cast<Index>(end); }

    Index* vertices_;
    Index* facing_;
};

}  // namespace planum::detail
