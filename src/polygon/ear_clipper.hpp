#pragma once

#include <algorithm>
#include <span>

#include <boost/container/small_vector.hpp>

#include "core/job.hpp"
#include "delaunay/corners.hpp"
#include "exact/kernel.hpp"

namespace planum::detail {

/// Cuts off ears until one triangle is left, in O(n r) time for r corners that are not convex (Kong, Everett
/// and Toussaint). The corners run once around a disc, but may touch from outside or along a cut.
class EarClipper {
public:
    EarClipper(std::span<const Point2> corners, Sign orientation)
        : corners_(corners), links_(corners.size(), boost::container::default_init) {
        const auto count = static_cast<Index>(corners.size());
        for (Index corner = 0, before = count - 1; corner < count; before = corner++) {
            const Index after = corner + 1 == count ? 0 : corner + 1;
            links_[corner] =
                orientation == Sign::positive ? Links{before, after, false} : Links{after, before, false};
            links_[corner].is_convex = turns_left(corner);
            if (!links_[corner].is_convex) blockers_.push_back(corner);
        }
    }

    /// Calls `emit(triangle)` with the positions of each triangle's corners, counterclockwise.
    template <class Emit>
    void run(const Emit& emit) {
        Index corner = 0;
        for (std::size_t left = corners_.size(); left > 3; --left) {
            while (!is_ear(corner)) corner = links_[corner].after;
            const auto [before, after, is_convex] = links_[corner];
            emit(Triple{before, corner, after});
            links_[before].after = after;
            links_[after].before = before;
            update(before);
            update(after);
            corner = before;
        }
        emit(Triple{links_[corner].before, corner, links_[corner].after});
    }

private:
    struct Links {
        Index before;
        Index after;
        bool is_convex;
    };

    [[nodiscard]] bool turns_left(Index corner) const {
        return exact::orientation(corners_[links_[corner].before], corners_[corner],
                                  corners_[links_[corner].after]) == Sign::positive;
    }

    void update(Index corner) {
        if (links_[corner].is_convex || !turns_left(corner)) return;
        links_[corner].is_convex = true;
        *std::ranges::find(blockers_, corner) = blockers_.back();
        blockers_.pop_back();
    }

    [[nodiscard]] bool is_ear(Index corner) const {
        if (!links_[corner].is_convex) return false;
        if (blockers_.size() > 64) Job::poll_current();
        const Point2 a = corners_[links_[corner].before];
        const Point2 b = corners_[corner];
        const Point2 c = corners_[links_[corner].after];
        const auto is_right_of = [](Point2 from, Point2 to, Point2 point) {
            return exact::orientation(from, to, point) == Sign::negative;
        };
        return std::ranges::all_of(blockers_, [&](Index blocker) {
            const Point2 point = corners_[blocker];
            return point == a || point == c || is_right_of(c, a, point) || point == b ||
                   is_right_of(a, b, point) || is_right_of(b, c, point);
        });
    }

    std::span<const Point2> corners_;
    boost::container::small_vector<Links, 32> links_;
    boost::container::small_vector<Index, 32> blockers_;
};

}  // namespace planum::detail
