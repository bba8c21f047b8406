#include "polygon/outline.hpp"

#include <algorithm>
#include <utility>

#include "core/bounds.hpp"
#include "core/validate.hpp"
#include "exact/kernel.hpp"

namespace planum::detail {
namespace {

WideVector extent_of(std::span<const Point2> points) {
    const Box2 box = bounds_of(points);
    return between(box.min, box.max);
}

}  // namespace

/// The less the outline dips toward a corner, the fewer others it crosses. It must get inside every chord,
/// and all the way near a flat cap, which covers nothing to make up for it.
Wide Outlines::dip_at(Point2 corner, std::span<const Point2> points, std::optional<Cap> cap) const {
    const auto is_near = [&](Point2 end) { return between(corner, end).length() <= 2 * joins_.distance(); };
    if (cap == Cap::flat && (is_near(points.front()) || is_near(points[points.size() / 2]))) return 0;
    return joins_.least_reach() * (1 - Wide{1} / 256);
}

/// Where all of a closed path is near, its dips cancel all its pieces. This covers that part, inside all
/// arcs.
void Outlines::add_plug(Point2 center) {
    outline_.clear();
    joins_.add_circle(center, 1 - Wide{1} / 512, outline_);
    all_.rings.push_back(outline_);
}

void Outlines::add_ring(std::span<const Point2> ring, bool shrinks) {
    // A ring that fits within the distance of a point would turn inside out. Nothing is left of it anyway.
    const WideVector extent = extent_of(ring);
    if (!shrinks || std::min(extent.x, extent.y) > 2 * joins_.distance()) add_loop(ring);
}

void Outlines::add_path(std::span<const Point2> path, Cap cap) {
    Path points(path.begin(), path.end());
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() == 1) {
        outline_.clear();
        for (const Wide way : {1, -1}) joins_.add_cap({points[0], {way, 0}, {-way, 0}}, outline_);
        all_.rings.push_back(outline_);
    } else if (points.size() > 3 && points.front() == points.back()) {
        points.pop_back();
        add_loop(points);
        std::ranges::reverse(points);
        add_loop(points);
        const WideVector extent = extent_of(points);
        if (std::max(extent.x, extent.y) <= 2 * joins_.distance()) add_plug(points.front());
    } else if (!points.empty()) {
        for (std::size_t i = points.size() - 2; i > 0; --i) points.push_back(points[i]);
        add_loop(points, cap);
    }
}

void Outlines::end_shape() {
    all_.ring_starts.push_back(all_.rings.size());
    all_.polygon_starts.push_back(all_.ring_starts.size() - 1);
}

void Outlines::find_corners(std::span<const Point2> points, bool has_ends) {
    using enum Corner::Kind;
    corners_.clear();
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Point2 last = points[(i == 0 ? points.size() : i) - 1];
        const Point2 next = points[(i + 1) % points.size()];
        const Sign turn = exact::orientation(last, points[i], next);
        Corner::Kind kind = turn == Sign::negative ? concave : convex;
        if (turn == Sign::zero && (last < points[i]) == (points[i] < next)) kind = straight;
        if (has_ends && i % (points.size() / 2) == 0) kind = end;

        const WideVector edge = between(points[i], next);
        const Wide length = edge.length();
        corners_.push_back({{points[i], {}, {edge.x / length, edge.y / length}}, length, kind});
        job_.poll(i);
    }
    for (std::size_t i = 0; i < corners_.size(); ++i) {
        Corner& corner = corners_[i];
        corner.bend.in = before(i).bend.out;
        if (corner.kind != concave) continue;
        const Wide setback = joins_.distance() * dot(corner.bend.mitre(), corner.bend.out);
        if (setback > 0 && setback <= std::min(before(i).length_out, corner.length_out))
            corner.setback = setback;
    }
}

/// Whether the moved edges can simply stop where they cross: all that they leave out is covered by both.
bool Outlines::can_cut(std::size_t corner) const {
    const auto& [bend, length_out, kind, setback] = corners_[corner];
    const Wide length_in = before(corner).length_out;
    return setback > 0 && dot(bend.in, bend.out) >= 0 &&
           joins_.distance() * cross(bend.out, bend.in) <= std::min(length_in, length_out) &&
           before(corner).setback + setback <= length_in && setback + after(corner).setback <= length_out;
}

Point2 Outlines::meeting_point(const Corner& corner) const {
    return joins_.away_from(corner.bend.point, corner.bend.mitre());
}

void Outlines::add_loop(std::span<const Point2> points, std::optional<Cap> cap) {
    const bool has_ends = cap.has_value();
    find_corners(points, has_ends);
    // Around a small ring, the cuts together could leave out a point that each alone does not.
    const WideVector extent = extent_of(points);
    const bool may_cut = has_ends || std::max(extent.x, extent.y) > 3 * joins_.distance();

    outline_.clear();
    for (std::size_t i = 0; i < corners_.size(); ++i) {
        const Corner& corner = corners_[i];
        const Bend& bend = corner.bend;
        if (corner.kind == Corner::Kind::convex) joins_.add_join(bend, outline_);
        if (corner.kind == Corner::Kind::end) joins_.add_cap(bend, outline_);
        if (corner.kind == Corner::Kind::concave && !(may_cut && can_cut(i))) {
            const Wide dip = dip_at(bend.point, points, cap);
            const WideVector first = bend.in.to_the_right();
            const WideVector last = bend.out.to_the_right();
            for (const WideVector step : {first, dip * first, dip * last, last}) {
                outline_.push_back(joins_.away_from(bend.point, step));
            }
        }

        // Where moved edges cross is a corner of both. So it is rounded once, and not found from rounded
        // ends.
        const Corner& next = after(i);
        const bool in_order = corner.setback + next.setback <= corner.length_out;
        for (const Corner* const end : in_order ? std::array{&corner, &next} : std::array{&next, &corner}) {
            if (end->setback > 0) outline_.push_back(meeting_point(*end));
        }
        job_.poll(i);
        require_within_limit(all_.rings.values().size() + outline_.size());
    }
    all_.rings.push_back(outline_);
}

}  // namespace planum::detail
