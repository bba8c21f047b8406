#include "polygon/inspector.hpp"

#include <algorithm>
#include <ranges>

namespace planum::detail {

std::optional<Finding> Inspector::run() {
    while (sweep_.advance()) {
        if (sweep_.is_bend()) continue;
        if (const auto finding = inspect_contact()) return finding;
        follow_nesting();
    }
    return misplaced_ ? misplaced_ : disconnected_;
}

std::optional<Finding> Inspector::inspect_contact() {
    const std::span<const Strand> outgoing = sweep_.outgoing();
    if (sweep_.vertex() == no_index) return here(Flaw::crossing, outgoing[0].source, outgoing[1].source);
    const auto overlap = std::ranges::find(outgoing, false, &Strand::ends_bundle);
    if (overlap != outgoing.end()) return here(Flaw::overlap, overlap[0].source, overlap[1].source);
    if (sweep_.incoming().size() + outgoing.size() <= 2) return std::nullopt;

    // Counterclockwise, rings that only touch pair up like brackets.
    rings_here_.clear();
    unmatched_.clear();
    const auto meet = [&](const Strand& strand) {
        rings_here_.push_back(strand.source);
        if (unmatched_.empty() || unmatched_.back() != strand.source)
            return unmatched_.push_back(strand.source);
        unmatched_.pop_back();
    };
    std::ranges::for_each(outgoing, meet);
    std::ranges::for_each(sweep_.incoming() | std::views::reverse, meet);

    std::ranges::sort(rings_here_);
    for (std::size_t i = 2; i < rings_here_.size(); i += 2) {
        const Index ring = rings_here_[i];
        const Index before = rings_here_[i - 2];
        if (ring == before) return here(Flaw::self_touch, ring, ring);
        const bool closes_loop =
            roles_.shell_of(ring) == roles_.shell_of(before) && !touching_.unite(ring, before);
        if (closes_loop && !disconnected_) disconnected_ = here(Flaw::disconnected_interior, ring, before);
    }
    if (unmatched_.empty()) return std::nullopt;

    // Between the two sides of the first ring to come again, each ring has just one side.
    std::vector<bool> is_seen(roles_.size());
    auto again = unmatched_.begin();
    while (!is_seen[*again]) is_seen[*again++] = true;
    return here(Flaw::crossing, again[0], again[-1]);
}

void Inspector::follow_nesting() {
    Index around = gaps_[sweep_.below()].ring;
    for (const Strand& strand : sweep_.outgoing()) {
        const Index ring = strand.source;
        if (parents_[ring] == unseen) judge_parent(ring, parents_[ring] = around);
        around = around == ring ? parents_[ring] : ring;
        gaps_.set(strand.slot, {around});
    }
}

void Inspector::judge_parent(Index ring, Index parent) {
    if (misplaced_) return;
    const bool has_parent = parent != no_index;
    if (roles_.is_shell(ring)) {
        if (has_parent && roles_.is_shell(parent)) misplaced_ = here(Flaw::nested_shells, ring, parent);
    } else if (!has_parent || roles_.shell_of(parent) != roles_.shell_of(ring)) {
        misplaced_ = here(Flaw::hole_outside_shell, ring, roles_.shell_of(ring));
    } else if (!roles_.is_shell(parent)) {
        misplaced_ = here(Flaw::nested_holes, ring, parent);
    }
}

}  // namespace planum::detail
