#include "delaunay/cavity.hpp"

#include <utility>

#include "exact/inscribed_angle.hpp"

namespace planum::detail {

CavityFiller::Filling CavityFiller::fill(std::span<const Point2> polygon) {
    const auto last = static_cast<Index>(polygon.size() - 1);
    const std::size_t stand_ins = last / 3 + 1;
    mesh_.points.assign(polygon.begin(), polygon.end());
    for (Buffer<Triple>* const array : {&mesh_.triangles, &mesh_.facings, &mesh_.constraints})
        array->resize(stand_ins);
    choose_order();

    const Index apex = order_.front();
    const Index first = mesh_.add_triangle({apex, last, 0});
    mesh_.glue(first, {last, last});
    mesh_.glue(first + 1, {0, 0});
    mesh_.glue(first + 2, {apex, apex});
    for (const Index position : std::span(order_).subspan(1)) put_back(position);

    const auto real = [&](const Buffer<Triple>& array) { return std::span(array).subspan(stand_ins); };
    return {real(mesh_.triangles), real(mesh_.facings), real(mesh_.constraints), first};
}

/// A corner that is nearer to the segment than both its neighbours must wait, or the polygon could fold.
void CavityFiller::choose_order() {
    const Buffer<Point2>& points = mesh_.points;
    neighbors_.clear();
    order_.clear();
    for (Index position = 0; position < points.size(); ++position) {
        neighbors_.push_back({position - 1, position + 1});
        if (position > 0 && position + 1 < points.size()) order_.push_back(position);
    }
    const auto is_nearer = [&](Index a, Index b) {
        return exact::turn({points.back(), points.front()}, {points[a], points[b]}) == Sign::positive;
    };
    for (std::size_t count = order_.size(); count > 1;) {
        Index& position = order_[random_.below(count)];
        const auto [before, after] = neighbors_[position];
        if (is_nearer(position, before) && is_nearer(position, after)) continue;
        neighbors_[before][1] = after;
        neighbors_[after][0] = before;
        std::swap(position, order_[--count]);
    }
}

void CavityFiller::put_back(Index position) {
    const auto [before, after] = neighbors_[position];
    const Index added = mesh_.add_triangle({position, after, before});
    mesh_.glue(added, {mesh_.facing(before)});
    mesh_.glue(added + 1, {before, before});
    mesh_.glue(added + 2, {position, position});

    // At a reflex corner the new triangle is upside down, and flips until it is not.
    bool was_upside_down = false;
    const auto must_flip = [&](Index corner) {
        if (!mesh_.is_free(corner)) return false;
        if (exact::side_of(mesh_.edge(corner), mesh_.points[position]) == Sign::positive)
            return mesh_.should_flip(corner);
        was_upside_down = true;
        return true;
    };
    fan_.assign(1, added);
    for (std::size_t i = 0; i < fan_.size(); ++i) {
        while (must_flip(fan_[i])) fan_.push_back(mesh_.flip(fan_[i])[1]);
    }
    if (!was_upside_down) return;
    for (Index& corner : fan_) corner = next_corner(corner);
    mesh_.flip_until_delaunay(fan_);
}

}  // namespace planum::detail
