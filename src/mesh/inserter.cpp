#include "mesh/inserter.hpp"

#include "exact/inscribed_angle.hpp"
#include "exact/triangle.hpp"

namespace planum::detail {

Inserter::Outcome Inserter::insert(Point2 point, Index triangle) {
    const auto [a, b, c] = draft_.triangles[triangle];
    if (exact::in_circle(draft_.points[a], draft_.points[b], draft_.points[c], point) != Sign::positive)
        return {};
    const Index end = walk(point, triangle);
    if (draft_.constraint(end) != no_index && exact::side_of(draft_.edge(end), point) == Sign::negative)
        return {.obstacle = end};
    for (const Index vertex : draft_.triangles[end / 3]) {
        if (draft_.points[vertex] == point) return {};
    }
    if (const Index obstacle = dig(point, end / 3); obstacle != no_index) return {.obstacle = obstacle};
    fill(point);
    return {.is_inserted = true};
}

/// A point in the circle is beyond at most one edge, and in the angle opposite that.
Index Inserter::walk(Point2 point, Index triangle) const {
    const auto is_beyond = [&](Index corner) {
        return exact::side_of(draft_.edge(corner), point) == Sign::negative;
    };
    Index corner = 3 * triangle;
    while (!is_beyond(corner)) {
        if (++corner == 3 * triangle + 3) return 3 * triangle;
    }
    const Segment2 way = {draft_.point(corner), point};
    while (draft_.constraint(corner) == no_index) {
        const Index across = draft_.facing(corner);
        corner = exact::side_of(way, draft_.point(across)) == Sign::positive ? next_corner(across)
                                                                             : previous_corner(across);
        if (!is_beyond(corner)) break;
    }
    return corner;
}

Index Inserter::dig(Point2 point, Index triangle) {
    rims_.clear();
    slots_.assign(1, 3 * triangle);
    open_.assign({3 * triangle + 2, 3 * triangle + 1, 3 * triangle});
    while (!open_.empty()) {
        Index corner = open_.back();
        open_.pop_back();
        while (draft_.constraint(corner) == no_index) {
            const Index across = draft_.facing(corner);
            const auto [tail, head] = draft_.edge(across);
            if (!exact::holds(tail, head, draft_.point(across), point)) break;
            slots_.push_back(across - across % 3);
            open_.push_back(previous_corner(across));
            corner = next_corner(across);
        }
        const auto [tail, head] = draft_.edge(corner);
        if (draft_.constraint(corner) != no_index &&
            exact::sign_of<exact::AngleExcess>(point, tail, head, widest_) == Sign::positive)
            return corner;
        rims_.push_back({draft_.tail(corner), draft_.head(corner), draft_.link(corner)});
    }
    return no_index;
}

void Inserter::fill(Point2 point) {
    const auto vertex = static_cast<Index>(draft_.points.size());
    draft_.points.push_back(point);
    while (slots_.size() < rims_.size()) {
        slots_.push_back(draft_.add_triangle({}));
        draft_.inherit_region(slots_.front() / 3);
    }
    for (std::size_t i = 0, before = slots_.size() - 1; i < slots_.size(); before = i++) {
        draft_.triangles[slots_[i] / 3] = {vertex, rims_[i].tail, rims_[i].head};
        draft_.glue(slots_[i], rims_[i].link);
        draft_.glue(slots_[i] + 2, {slots_[before] + 1});
    }
}

}  // namespace planum::detail
