// Fortune: a line sweeps from left to right. Behind it, the points as near to it as to a site form a beach
// line of parabolic arcs. A site adds an arc, and an arc that shrinks away gives a Delaunay triangle.

#include <algorithm>
#include <queue>
#include <vector>

#include "delaunay/classics.hpp"
#include "exact/beach_line.hpp"
#include "exact/kernel.hpp"
#include "subdivision/sweep_status.hpp"

namespace planum::detail {
namespace {

class BeachLine {
public:
    explicit BeachLine(std::span<const Point2> points) : points_(points) {}

    void add_site(Index site) {
        const Point2 point = points_[site];
        const exact::SweepTime now(point.x);
        while (!events_.empty() && compare_times(events_.top().time, now) != Sign::positive) pass_event();

        const Index split = arcs_.highest(end, [&](const Arc& arc) {
            return arc.site_below == no_index ||
                   !exact::is_below_breakpoint(point, points_[arc.site_below], points_[arc.site]);
        });
        const Index owner = arcs_[split].site;
        const Index added = insert_above(split, site);
        // The arcs of the first column are only rays so far, with nothing to split.
        if (split == end || points_[owner].x == point.x) return;
        look_ahead(insert_above(added, owner));
        look_ahead(split);
    }

    [[nodiscard]] Buffer<Triple> finish() && {
        while (!events_.empty()) pass_event();
        return std::move(triangles_);
    }

private:
    struct Arc {
        Index site = no_index;
        Index site_below = no_index;
    };

    /// When an arc will vanish, unless its neighbours change first.
    struct Event {
        exact::SweepTime time;
        Triple triangle;
        Index arc;

        /// The queue's first is its greatest. On one circle, taking the smallest sites first gives the
        /// triangles that the rule for ties asks for.
        friend bool operator<(const Event& a, const Event& b) {
            const Sign order = compare_times(a.time, b.time);
            if (order != Sign::zero) return order == Sign::positive;
            return std::ranges::max(a.triangle) > std::ranges::max(b.triangle);
        }
    };

    static constexpr Index end = 0;

    Index insert_above(Index lower, Index site) {
        const Index arc = arcs_.insert_above(lower);
        arcs_[arc] = {site, arcs_[lower].site};
        return arc;
    }

    [[nodiscard]] Triple triangle_at(Index arc) const {
        if (arcs_[arc].site == no_index) return no_triple;
        return {arcs_[arc].site, arcs_[arc].site_below, arcs_[arcs_.above(arc)].site};
    }

    void look_ahead(Index arc) {
        const Triple triangle = triangle_at(arc);
        if (std::ranges::max(triangle) == no_index || triangle[1] == triangle[2]) return;
        const Point2 a = points_[triangle[0]];
        const Point2 b = points_[triangle[1]];
        const Point2 c = points_[triangle[2]];
        if (exact::orientation(a, b, c) == Sign::positive) events_.push({{a, b, c}, triangle, arc});
    }

    void pass_event() {
        const Event event = events_.top();
        events_.pop();
        Job::poll_current();
        if (triangle_at(event.arc) != event.triangle) return;
        triangles_.push_back(event.triangle);
        const Index below = arcs_.below(event.arc);
        const Index above = arcs_.above(event.arc);
        arcs_.erase(event.arc);
        arcs_[above].site_below = arcs_[below].site;
        look_ahead(below);
        look_ahead(above);
    }

    std::span<const Point2> points_;
    SweepStatus<Arc> arcs_;
    std::priority_queue<Event> events_;
    Buffer<Triple> triangles_;
};

}  // namespace

Buffer<Triple> by_fortunes_sweep(std::span<const Point2> points, Job& job) {
    BeachLine beach(points);
    job.in_order(points.size(), [&](std::size_t site) { beach.add_site(static_cast<Index>(site)); });
    return std::move(beach).finish();
}

}  // namespace planum::detail
