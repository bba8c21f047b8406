#include "delaunay/splitter.hpp"

#include <algorithm>
#include <cmath>

#include "core/validate.hpp"
#include "core/wide.hpp"
#include "exact/kernel.hpp"

namespace planum::detail {

Splitter::Place Splitter::place_of(Index vertex) const {
    const auto found = std::ranges::lower_bound(vertices_, vertex);
    return found != vertices_.end() && *found == vertex ? places_[found - vertices_.begin()] : Place{};
}

std::pair<Splitter::Place, Wide> Splitter::choose(Index corner) const {
    const Index whole = draft_.edges[draft_.constraint(corner)].whole;
    const Index tail = draft_.tail(corner);
    const Index head = draft_.head(corner);
    if ((tail < input_count_) != (head < input_count_)) {
        // Between a third and two thirds of the way.
        const Wide length = between(draft_.points[tail], draft_.points[head]).length();
        const Wide radius = std::ldexp(Wide{1}, std::ilogb(2 * length / 3));
        return {{whole, std::min(tail, head), radius}, tail < head ? radius / length : 1 - radius / length};
    }
    const Place first = place_of(tail);
    const Place second = place_of(head);
    return {{whole, first.hub == second.hub ? first.hub : no_index, (first.radius + second.radius) / 2},
            0.5L};
}

bool Splitter::fits(Index corner, Point2 point) const {
    if (corner == no_index) return true;
    const auto [tail, head] = draft_.edge(corner);
    return exact::orientation(draft_.point(corner), tail, point) == Sign::positive &&
           exact::orientation(draft_.point(corner), point, head) == Sign::positive;
}

bool Splitter::split(Index corner) {
    const auto [across, edge] = draft_.link(corner);
    const auto [place, share] = choose(corner);
    const auto [tail, head] = draft_.edge(corner);
    const Point2 point = moved(tail, share * between(tail, head));
    if (!fits(corner, point) || !fits(across, point)) return false;

    require_within_limit(draft_.points.size() + 1);
    const auto middle = static_cast<Index>(draft_.points.size());
    draft_.points.push_back(point);
    vertices_.push_back(middle);
    places_.push_back(place);
    for (const Index side : {corner, across}) {
        if (side != no_index && !draft_.regions.empty())
            draft_.regions.push_back(Index{draft_.regions[side / 3]});
    }
    fan_.clear();
    draft_.split_edge(corner, middle, fan_);
    name_halves(edge, middle);
    draft_.flip_around(fan_);
    return true;
}

void Splitter::name_halves(Index edge, Index middle) {
    const Index end = std::exchange(draft_.edges[edge].ends[1], middle);
    const auto second = static_cast<Index>(draft_.edges.size());
    draft_.edges.push_back({{middle, end}, draft_.edges[edge].whole});
    for (const Index corner : fan_) {
        const Index after = next_corner(corner);
        const Index before = previous_corner(corner);
        if (draft_.vertex(after) == end) draft_.glue(before, {draft_.facing(before), second});
        if (draft_.vertex(before) == end) draft_.glue(after, {draft_.facing(after), second});
    }
}

}  // namespace planum::detail
