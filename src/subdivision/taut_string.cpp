#include "subdivision/taut_string.hpp"

#include "exact/kernel.hpp"

namespace planum::detail {

std::span<const Index> TautString::pull(Index from, std::span<const Peg> pegs, Index to) {
    path_.assign(1, from);
    for (const Peg peg : pegs) add(peg);
    add({to, Side::above});
    path_.insert(path_.end(), wall(Side::above).begin(), wall(Side::above).end());
    for (std::deque<Index>& each : walls_) each.clear();
    return std::span(path_).subspan(1);
}

void TautString::add(Peg peg) {
    // A path that bends around a peg turns toward the peg's side.
    const bool is_above = peg.side == Side::above;
    const Sign around_own = is_above ? Sign::positive : Sign::negative;
    std::deque<Index>& own = wall(peg.side);
    std::deque<Index>& opposite = wall(is_above ? Side::below : Side::above);

    while (!own.empty()) {
        const Index before = own.size() > 1 ? own[own.size() - 2] : path_.back();
        if (turn(before, own.back(), peg.vertex) == around_own) break;
        own.pop_back();
    }
    while (own.empty() && !opposite.empty() &&
           turn(path_.back(), opposite.front(), peg.vertex) == -around_own) {
        path_.push_back(opposite.front());
        opposite.pop_front();
    }
    own.push_back(peg.vertex);
}

Sign TautString::turn(Index a, Index b, Index c) const {
    const Sign plain = exact::orientation(points_[a], points_[b], points_[c]);
    if (plain != Sign::zero) return plain;
    const auto nudge = [&](Index vertex) { return Point2{static_cast<double>(vertex), points_[vertex].y}; };
    return exact::orientation(nudge(a), nudge(b), nudge(c));
}

}  // namespace planum::detail
