#include "delaunay/edge_forcer.hpp"

#include <algorithm>

#include "exact/kernel.hpp"

namespace planum::detail {

EdgeForcer::EdgeForcer(CornerMesh& mesh) : mesh_(mesh), vertices_(mesh.points.size()) {
    for (Index corner = 0; corner < mesh.corner_count(); ++corner) {
        Vertex& vertex = vertices_[mesh.vertex(corner)];
        vertex = {corner, vertex.degree + 1};
    }
}

Index EdgeForcer::corner_toward(Index from, Point2 target) const {
    const auto side = [&](Index vertex) {
        const Point2 point = mesh_.points[vertex];
        return point == target ? Sign::zero : exact::orientation(mesh_.points[from], point, target);
    };
    const auto is_found = [&](Index corner) {
        return side(mesh_.tail(corner)) != Sign::negative && side(mesh_.head(corner)) != Sign::positive;
    };
    // Counterclockwise as far as the hull, and then the other way.
    Index corner = vertices_[from].corner;
    while (!is_found(corner)) {
        const Index across = mesh_.facing(next_corner(corner));
        if (across == no_index) break;
        corner = next_corner(across);
    }
    while (!is_found(corner)) corner = previous_corner(mesh_.facing(previous_corner(corner)));
    return corner;
}

EdgeForcer::Outcome EdgeForcer::walk(Index from, Index to, std::size_t most_edges) {
    const Segment2 segment = {mesh_.points[from], mesh_.points[to]};
    const auto side = [&](Index vertex) {
        return vertex == to ? Sign::zero : exact::side_of(segment, mesh_.points[vertex]);
    };
    Index corner = corner_toward(from, segment.to);
    start_ = from;
    crossed_.clear();
    for (const auto& [end, other] : {IndexPair{next_corner(corner), previous_corner(corner)},
                                     IndexPair{previous_corner(corner), next_corner(corner)}}) {
        if (side(mesh_.vertex(end)) != Sign::zero) continue;
        reached_ = mesh_.vertex(end);
        existing_ = other;
        return Outcome::clear;
    }

    existing_ = no_index;
    crossed_.push_back(corner / 3);
    right_.assign(1, {previous_corner(corner)});
    left_.assign(1, {next_corner(corner)});
    while (mesh_.constraint(corner) == no_index) {
        if (crossed_.size() > most_edges) return Outcome::too_long;
        const Index across = mesh_.facing(corner);
        const Sign apex = side(mesh_.vertex(across));
        crossed_.push_back(across / 3);
        if (apex != Sign::positive) right_.push_back({next_corner(across)});
        if (apex != Sign::negative) left_.push_back({previous_corner(across)});
        if (apex == Sign::zero) {
            reached_ = mesh_.vertex(across);
            return Outcome::clear;
        }
        corner = apex == Sign::positive ? next_corner(across) : previous_corner(across);
        Job::poll_current();
    }
    return Outcome::crosses_constraint;
}

Index EdgeForcer::force() {
    if (existing_ != no_index) return existing_;
    std::ranges::reverse(left_);
    for (std::vector<Rim>* const rims : {&right_, &left_}) {
        for (Rim& rim : *rims) rim = {rim.corner, mesh_.tail(rim.corner), mesh_.link(rim.corner)};
    }
    detach(right_);
    detach(left_);
    const std::span<const Index> triangles = crossed_;
    const Index on_right = refill(right_, reached_, triangles.first(right_.size() - 1));
    const Index on_left = refill(left_, start_, triangles.last(left_.size() - 1));
    mesh_.glue(on_right, {on_left});
    return on_right;
}

/// The corners inside are about to go, so they can carry a mark: no vertex, and their position.
void EdgeForcer::detach(std::vector<Rim>& rims) {
    for (Index position = 0; position < rims.size(); ++position) {
        flat(mesh_.triangles)[rims[position].corner] = no_index;
        flat(mesh_.constraints)[rims[position].corner] = position;
    }
    for (Rim& rim : rims) {
        const Index outside = rim.link.facing;
        if (outside != no_index && mesh_.vertex(outside) == no_index) rim.twin = mesh_.constraint(outside);
    }
}

Index EdgeForcer::refill(std::vector<Rim>& rims, Index end, std::span<const Index> triangles) {
    const auto vertex_at = [&](Index position) { return position < rims.size() ? rims[position].tail : end; };
    polygon_.clear();
    for (Index position = 0; position <= rims.size(); ++position)
        polygon_.push_back(mesh_.points[vertex_at(position)]);
    const CavityFiller::Filling filling = filler_.fill(polygon_);

    const auto in_mesh = [&](Index local) { return 3 * triangles[local / 3] + local % 3; };
    Index base = no_index;
    for (Index local = 0; local < 3 * triangles.size(); ++local) {
        const Index corner = in_mesh(local);
        const Index vertex = flat(mesh_.triangles)[corner] = vertex_at(flat(filling.triangles)[local]);
        vertices_[vertex].corner = corner;

        const Index position = flat(filling.constraints)[local];
        if (position == no_index) {
            mesh_.glue(corner, {in_mesh(flat(filling.facings)[local] - filling.first_corner)});
        } else if (position == rims.size()) {
            base = corner;
        } else if (const Rim& rim = rims[position]; rim.twin == no_index) {
            mesh_.glue(corner, rim.link);
        } else {
            rims[rim.twin].twin = no_index;
            rims[rim.twin].link.facing = corner;
        }
    }
    return base;
}

}  // namespace planum::detail
