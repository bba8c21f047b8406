#pragma once

#include <cstddef>
#include <optional>

#include <planum/core/polygon.hpp>

#include "subdivision/sweep.hpp"
#include "subdivision/sweep_subset.hpp"

namespace planum::detail {

/// Which gaps of a sweep line are in the union of some shapes: those with the sources from `first_source` up.
///
/// For one shape it tallies the winding number. For more, each has a winding number of its own, and it
/// tallies the shapes that cover a gap.
class Coverage {
public:
    Coverage(const Sweep& sweep, std::size_t first_source, std::size_t shape_count, FillRule fill)
        : sweep_(sweep),
          first_source_(static_cast<Index>(first_source)),
          shape_count_(static_cast<Index>(shape_count)),
          fill_(fill) {
        if (shape_count > 1) windings_.emplace(sweep, shape_count);
    }

    /// Call it at each event but a bend.
    void update() {
        if (windings_) windings_->arrive();
        int tally = tallies_[sweep_.below()];
        for (const Strand& strand : sweep_.outgoing()) {
            const Index shape = strand.source - first_source_;
            if (shape < shape_count_) tally += step(strand, shape);
            tallies_.set(strand.slot, tally);
        }
    }

    [[nodiscard]] bool covers_above(Index slot) const {
        return is_filled(tallies_[slot], windings_ ? FillRule::positive : fill_);
    }

private:
    int step(const Strand& strand, Index shape) {
        if (!windings_) return strand.winding_step();
        return windings_->add(strand.slot, shape, strand.winding_step(),
                              [&](int winding) { return is_filled(winding, fill_); });
    }

    const Sweep& sweep_;
    Index first_source_;
    Index shape_count_;
    FillRule fill_;
    std::optional<GroupSums> windings_;
    PerSlot<int> tallies_;
};

}  // namespace planum::detail
