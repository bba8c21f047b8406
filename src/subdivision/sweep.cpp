#include "subdivision/sweep.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "exact/kernel.hpp"

namespace planum::detail {
namespace {

double lowest(const Segment2& segment) { return std::min(segment.from.y, segment.to.y); }
double highest(const Segment2& segment) { return std::max(segment.from.y, segment.to.y); }

}  // namespace

Sweep::Sweep(const EdgeSet& input, Job& job, double until)
    : input_(input), job_(job), arrivals_(input.points.size(), no_index) {
    job.begin_stage(until, input.points.size());
}

bool Sweep::advance() {
    if (next_vertex_ == input_.points.size()) return false;
    unreported_work_ += 1 + incoming_.size();
    if (unreported_work_ > Job::block_size) {
        unreported_work_ = 0;
        job_.advance(next_vertex_ - std::exchange(reported_vertex_, next_vertex_));
    }
    incoming_.clear();
    outgoing_.clear();
    if (is_crossing_next()) {
        pass_crossing();
    } else {
        vertex_ = next_vertex_++;
        point_ = input_.points[vertex_];
        if (try_to_pass_bend()) return true;
        pass_vertex();
    }
    replace_incoming();
    return true;
}

bool Sweep::is_above(Index slot) const {
    const Segment2& segment = status_[slot].segment;
    return (vertex_ != no_index ? exact::side_of(segment, point_) : side_of(segment, crossing_)) ==
           Sign::positive;
}

exact::Crossing Sweep::exact_point(const Pending& crossing) const {
    const auto segment = [&](IndexPair ends) {
        return Segment2{input_.points[ends[0]], input_.points[ends[1]]};
    };
    return {segment(crossing.upper), segment(crossing.lower)};
}

bool Sweep::comes_later(const Pending& a, const Pending& b) const {
    if (a.point.x != b.point.x) return a.point.x > b.point.x;
    return compare_lexicographically(exact_point(a), exact_point(b)) == Sign::positive;
}

bool Sweep::has_lapsed(const Pending& crossing) const {
    const auto holds = [&](Index slot, IndexPair ends) {
        return status_[slot].strand.from == ends[0] && status_[slot].strand.to == ends[1];
    };
    return !holds(crossing.lower_slot, crossing.lower) ||
           !holds(status_.above(crossing.lower_slot), crossing.upper);
}

void Sweep::drop_first_crossing() {
    std::ranges::pop_heap(crossings_, [&](const Pending& a, const Pending& b) { return comes_later(a, b); });
    crossings_.pop_back();
}

/// A crossing at a vertex is no event of its own. The vertex gathers its edges, and so it lapses.
bool Sweep::is_crossing_next() {
    const Point2 vertex = input_.points[next_vertex_];
    for (; !crossings_.empty() && crossings_.front().point.x <= vertex.x; drop_first_crossing()) {
        const Pending& first = crossings_.front();
        if (has_lapsed(first)) continue;
        return first.point.x < vertex.x ||
               compare_lexicographically(exact_point(first), vertex) == Sign::negative;
    }
    return false;
}

template <class IsHere>
void Sweep::gather_incoming(Index slot, const IsHere& is_here) {
    for (below_ = status_.below(slot); below_ != bottom && is_here(below_);) below_ = status_.below(below_);
    for (Index next = status_.above(below_); next != slot; next = status_.above(next)) {
        incoming_.push_back(status_[next].strand);
    }
    do {
        incoming_.push_back(status_[slot].strand);
        slot = status_.above(slot);
    } while (slot != bottom && is_here(slot));
}

inline bool Sweep::is_at_vertex(Index slot) const {
    const auto& [segment, strand] = status_[slot];
    if (point_.y < lowest(segment) || point_.y > highest(segment)) return false;
    return strand.to == vertex_ || exact::side_of(segment, point_) == Sign::zero;
}

/// A short cut for the most common event, with the same outcome.
inline bool Sweep::try_to_pass_bend() {
    const Index slot = arrivals_[vertex_];
    const std::span<const EdgeSet::Edge> edges = input_.edges[vertex_];
    if (slot == no_index || edges.size() != 1) return false;
    const Index above = status_.above(slot);
    below_ = status_.below(slot);
    if ((below_ != bottom && is_at_vertex(below_)) || (above != bottom && is_at_vertex(above))) return false;

    const EdgeSet::Edge edge = edges.front();
    const Strand strand = {vertex_, edge.to, edge.source, slot, edge.is_reversed};
    incoming_.push_back(status_[slot].strand);
    outgoing_.push_back(strand);
    status_[slot] = {{point_, input_.points[edge.to]}, strand};
    arrivals_[edge.to] = slot;
    look_for_crossing(below_);
    look_for_crossing(slot);
    return true;
}

void Sweep::pass_vertex() {
    const auto is_here = [&](Index slot) { return is_at_vertex(slot); };
    if (arrivals_[vertex_] != no_index) {
        gather_incoming(arrivals_[vertex_], is_here);
    } else {
        below_ = status_.highest(bottom, [&](const Entry& entry) {
            return exact::side_of(entry.segment, point_) != Sign::negative;
        });
        if (below_ != bottom && is_here(below_)) gather_incoming(below_, is_here);
    }

    for (const Strand& strand : incoming_) {
        if (strand.to != vertex_) outgoing_.push_back(strand);
    }
    for (const EdgeSet::Edge edge : input_.edges[vertex_]) {
        outgoing_.push_back(
            {.from = vertex_, .to = edge.to, .source = edge.source, .is_reversed = edge.is_reversed});
    }
    if (!outgoing_.empty()) outgoing_.front().ends_bundle = true;
    if (outgoing_.size() > 1) sort_outgoing();
}

void Sweep::sort_outgoing() {
    const auto turn = [&](const Strand& a, const Strand& b) {
        return a.to == b.to ? Sign::zero
                            : exact::orientation(point_, input_.points[a.to], input_.points[b.to]);
    };
    if (outgoing_.size() == 2) {
        const Sign order = turn(outgoing_[0], outgoing_[1]);
        if (order == Sign::negative) std::swap(outgoing_[0], outgoing_[1]);
        outgoing_[0].ends_bundle = order != Sign::zero;
    } else {
        std::ranges::sort(outgoing_,
                          [&](const Strand& a, const Strand& b) { return turn(a, b) == Sign::positive; });
        for (std::size_t i = 1; i < outgoing_.size(); ++i) {
            outgoing_[i - 1].ends_bundle = turn(outgoing_[i - 1], outgoing_[i]) != Sign::zero;
        }
    }
    outgoing_.back().ends_bundle = true;
}

void Sweep::pass_crossing() {
    const Pending first = crossings_.front();
    drop_first_crossing();
    ++crossings_passed_;
    vertex_ = no_index;
    point_ = first.point;
    crossing_ = exact_point(first);

    // A further edge through the point overlaps one of the two, or has a crossing of its own pending here.
    const Index upper_slot = status_.above(first.lower_slot);
    const bool may_be_more = (!crossings_.empty() && crossings_.front().point == point_) ||
                             !status_[upper_slot].strand.ends_bundle ||
                             !status_[status_.below(first.lower_slot)].strand.ends_bundle;
    gather_incoming(first.lower_slot, [&](Index slot) {
        return slot == upper_slot || (may_be_more && side_of(status_[slot].segment, crossing_) == Sign::zero);
    });

    // The bundles come out in reverse order, each as it was.
    for (auto end = incoming_.end(); end != incoming_.begin();) {
        auto begin = end - 1;
        while (begin != incoming_.begin() && !begin[-1].ends_bundle) --begin;
        for (auto strand = begin; strand != end; ++strand) outgoing_.push_back(*strand);
        end = begin;
    }
}

void Sweep::replace_incoming() {
    Index slot = below_;
    for (std::size_t i = 0; i < outgoing_.size(); ++i) {
        Strand& strand = outgoing_[i];
        strand.slot = slot = i < incoming_.size() ? incoming_[i].slot : status_.insert_above(slot);
        status_[slot] = {{input_.points[strand.from], input_.points[strand.to]}, strand};
        arrivals_[strand.to] = slot;
    }
    for (std::size_t i = outgoing_.size(); i < incoming_.size(); ++i) status_.erase(incoming_[i].slot);
    look_for_crossing(below_);
    if (slot != below_) look_for_crossing(slot);
}

inline void Sweep::look_for_crossing(Index lower_slot) {
    const Index upper_slot = status_.above(lower_slot);
    if (lower_slot == bottom || upper_slot == bottom) return;
    if (highest(status_[lower_slot].segment) > lowest(status_[upper_slot].segment))
        test_for_crossing(lower_slot);
}

/// Two neighbours cross if the one that ends first has changed sides by then.
void Sweep::test_for_crossing(Index lower_slot) {
    const Entry& lower = status_[lower_slot];
    const Entry& upper = status_[status_.above(lower_slot)];
    if (lower.strand.to == upper.strand.to) return;
    const bool lower_ends_first = lower.strand.to < upper.strand.to;
    const Entry& shorter = lower_ends_first ? lower : upper;
    const Entry& longer = lower_ends_first ? upper : lower;
    if (exact::side_of(longer.segment, shorter.segment.to) !=
        (lower_ends_first ? Sign::positive : Sign::negative))
        return;

    crossings_.push_back({.point = exact::Crossing{upper.segment, lower.segment}.rounded(),
                          .lower = {lower.strand.from, lower.strand.to},
                          .upper = {upper.strand.from, upper.strand.to},
                          .lower_slot = lower_slot});
    std::ranges::push_heap(crossings_, [&](const Pending& a, const Pending& b) { return comes_later(a, b); });
}

}  // namespace planum::detail
