#pragma once

#include <span>
#include <vector>

#include "delaunay/draft.hpp"

namespace planum::detail {

/// Adds points inside a draft whose boundary is all constrained, as Bowyer and Watson do: it replaces the
/// triangles whose circles hold the point with a fan.
class Inserter {
public:
    /// A point encroaches on a constraint that it sees under an angle wider than that of `widest`.
    Inserter(Draft& draft, Vector2 widest) : draft_(draft), widest_(widest) {}

    struct Outcome {
        bool is_inserted = false;

        /// If not, the corner of a constraint that hides the point or that it encroaches on, if there is one.
        Index obstacle = no_index;
    };

    /// The point must be in the triangle's circle, or nothing happens.
    [[nodiscard]] Outcome insert(Point2 point, Index triangle);

    /// The corners of the last new vertex.
    [[nodiscard]] std::span<const Index> fan() const { return slots_; }

private:
    struct Rim {
        Index tail;
        Index head;
        CornerMesh::Link link;
    };

    /// Walks straight to the point. Returns a corner of its triangle, or of the constraint in the way.
    [[nodiscard]] Index walk(Point2 point, Index triangle) const;

    /// Finds the cavity, and returns the first obstacle on its rim.
    [[nodiscard]] Index dig(Point2 point, Index triangle);

    void fill(Point2 point);

    Draft& draft_;
    Vector2 widest_;
    std::vector<Index> open_;
    std::vector<Index> slots_;
    std::vector<Rim> rims_;
};

}  // namespace planum::detail
