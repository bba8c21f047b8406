#pragma once

#include <optional>
#include <vector>

#include <planum/polygon/validate.hpp>

#include "core/disjoint_sets.hpp"
#include "polygon/ring_roles.hpp"
#include "subdivision/sweep.hpp"

namespace planum::detail {

/// A flaw of one shape.
struct Finding {
    Flaw flaw;
    Point2 point;
    Index ring;

    /// The ring that it clashes with, if there is one.
    Index other = ring;
};

/// Finds how the rings of a shape meet and nest, in one sweep that stops where any first cross.
class Inspector {
public:
    Inspector(Sweep& sweep, const RingRoles& roles)
        : sweep_(sweep), roles_(roles), parents_(roles.size(), unseen), touching_(roles.size()) {}

    [[nodiscard]] std::optional<Finding> run();

private:
    static constexpr Index unseen = no_index - 1;

    /// The innermost ring around a gap of the sweep line.
    struct Gap {
        Index ring = no_index;
    };

    [[nodiscard]] Finding here(Flaw flaw, Index ring, Index other) const {
        return {flaw, sweep_.point(), ring, other};
    }

    [[nodiscard]] std::optional<Finding> inspect_contact();
    void follow_nesting();
    void judge_parent(Index ring, Index parent);

    Sweep& sweep_;
    const RingRoles& roles_;
    PerSlot<Gap> gaps_;
    std::vector<Index> parents_;
    DisjointSets touching_;
    std::vector<Index> rings_here_;
    std::vector<Index> unmatched_;

    // These mean something only once it is known that no rings cross.
    std::optional<Finding> misplaced_;
    std::optional<Finding> disconnected_;
};

}  // namespace planum::detail
