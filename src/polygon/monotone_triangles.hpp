#pragma once

#include <span>
#include <vector>

#include "delaunay/corners.hpp"
#include "exact/kernel.hpp"
#include "polygon/monotone_pieces.hpp"

namespace planum::detail {

/// Triangulates monotone polygons in linear time. What is not yet triangulated begins with a path from the
/// lower chain to the upper. Each vertex extends one end of that, and cuts off the convex corners there.
class MonotoneTriangulator {
public:
    explicit MonotoneTriangulator(std::span<const Point2> points) : points_(points) {}

    /// Calls `emit(triangle)` for each counterclockwise triangle that `allows(step, far_vertex)`.
    template <class Emit, class Allows>
    void run(std::span<const Step> steps, const Emit& emit, const Allows& allows) {
        if (path_.size() < 2 * steps.size()) path_.resize(2 * steps.size());
        Index* lower = &path_[steps.size()];
        Index* upper = lower;
        *lower = steps.front().vertex;
        for (std::size_t i = 1; i < steps.size(); ++i) {
            const Index vertex = steps[i].vertex;
            const auto cuts = [&](Index a, Index b, Index far) {
                const bool is_ear =
                    exact::orientation(points_[a], points_[b], points_[vertex]) == Sign::positive &&
                    allows(i, far);
                if (is_ear) emit(Triple{a, b, vertex});
                return is_ear;
            };
            if (steps[i].chain == Chain::lower) {
                while (lower != upper && cuts(lower[1], lower[0], lower[1])) ++lower;
                *--lower = vertex;
            } else {
                while (lower != upper && cuts(upper[0], upper[-1], upper[-1])) --upper;
                *++upper = vertex;
            }
            if (i % Job::block_size == 0) Job::poll_current();
        }
    }

    /// For steps in a strict order.
    template <class Emit>
    void run(std::span<const Step> steps, const Emit& emit) {
        run(steps, emit, [](std::size_t /*step*/, Index /*far*/) { return true; });
    }

private:
    std::span<const Point2> points_;
    std::vector<Index> path_;
};

}  // namespace planum::detail
