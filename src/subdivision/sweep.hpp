#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <boost/container/small_vector.hpp>

#include "core/job.hpp"
#include "exact/crossing.hpp"
#include "subdivision/edge_set.hpp"
#include "subdivision/sweep_status.hpp"

namespace planum::detail {

/// An edge while the sweep line crosses it.
struct Strand {
    Index from = no_index;
    Index to = no_index;
    Index source = no_index;

    /// Its place on the sweep line, until the next event that it is part of. Clients keep their data by slot.
    Index slot = 0;

    bool is_reversed = false;

    /// Edges that overlap are neighbours on the sweep line, and form a bundle. This marks the last of each.
    bool ends_bundle = true;

    /// What crossing it upward adds to the winding number of its ring.
    [[nodiscard]] int winding_step() const { return is_reversed ? -1 : 1; }
};

/// Bentley and Ottmann's sweep, exact and for any edges. It stops at each vertex and each crossing, in
/// lexicographic order, and shows the edges that meet there:
///
///     for (Sweep sweep(edges, job, 1); sweep.advance();) use(sweep.incoming(), sweep.outgoing());
///
/// That order tilts the sweep line by a hair, so a vertical edge is only a very steep one, and its left is
/// above it. An event takes O((1 + d) log n) time for d edges.
class Sweep {
public:
    /// The slot that lies below all strands.
    static constexpr Index bottom = 0;

    /// Takes the job's progress up to `until`.
    Sweep(const EdgeSet& input, Job& job, double until);

    /// Moves to the next event, if there is one.
    bool advance();

    /// The vertex of the input that is here, or `no_index` at a crossing.
    [[nodiscard]] Index vertex() const { return vertex_; }

    /// The nearest doubles to the event.
    [[nodiscard]] Point2 point() const { return point_; }

    /// The edges that end here or pass through, from the bottom up, with the slots that they had.
    [[nodiscard]] std::span<const Strand> incoming() const { return {incoming_.data(), incoming_.size()}; }

    /// The edges that start here or pass through, from the bottom up. They reuse the slots of the incoming.
    [[nodiscard]] std::span<const Strand> outgoing() const { return {outgoing_.data(), outgoing_.size()}; }

    /// Whether just one edge comes in and one goes out, in the same slot. Most corners of a ring are so.
    [[nodiscard]] bool is_bend() const { return incoming_.size() == 1 && outgoing_.size() == 1; }

    /// The slot of the nearest strand below the event, or `bottom`.
    [[nodiscard]] Index below() const { return below_; }

    /// Whether the event is above the strand in a slot.
    [[nodiscard]] bool is_above(Index slot) const;

    /// Every slot so far is below this.
    [[nodiscard]] std::size_t slot_count() const { return status_.node_count(); }

    [[nodiscard]] std::size_t vertices_passed() const { return next_vertex_; }
    [[nodiscard]] std::size_t crossings_passed() const { return crossings_passed_; }

    [[nodiscard]] std::size_t input_vertex_count() const { return input_.points.size(); }

private:
    struct Entry {
        Segment2 segment;
        Strand strand;
    };

    /// Two strands that were neighbours when they were found to cross. It lapses once they are not.
    struct Pending {
        Point2 point;
        IndexPair lower;
        IndexPair upper;
        Index lower_slot;
    };

    [[nodiscard]] exact::Crossing exact_point(const Pending& crossing) const;
    [[nodiscard]] bool comes_later(const Pending& a, const Pending& b) const;
    [[nodiscard]] bool has_lapsed(const Pending& crossing) const;
    void drop_first_crossing();
    [[nodiscard]] bool is_crossing_next();

    [[nodiscard]] bool is_at_vertex(Index slot) const;
    [[nodiscard]] bool try_to_pass_bend();
    void pass_vertex();
    void pass_crossing();
    void sort_outgoing();

    /// Takes as incoming the run of slots around `slot` that are `here`.
    template <class IsHere>
    void gather_incoming(Index slot, const IsHere& is_here);

    void replace_incoming();
    void look_for_crossing(Index lower_slot);
    void test_for_crossing(Index lower_slot);

    const EdgeSet& input_;
    Job& job_;
    SweepStatus<Entry> status_;
    std::vector<Pending> crossings_;  // A heap.

    /// For each vertex, the slot of an edge that ends there, which saves a search.
    Buffer<Index> arrivals_;

    Index next_vertex_ = 0;
    Index reported_vertex_ = 0;
    std::size_t crossings_passed_ = 0;
    std::size_t unreported_work_ = 0;

    Index vertex_ = no_index;
    Point2 point_{};
    exact::Crossing crossing_{};
    Index below_ = bottom;
    boost::container::small_vector<Strand, 8> incoming_;
    boost::container::small_vector<Strand, 8> outgoing_;
};

/// A client's value for each slot of a sweep. That of `Sweep::bottom` stays the default.
template <class T>
class PerSlot {
public:
    [[nodiscard]] T operator[](Index slot) const { return slot < values_.size() ? values_[slot] : T{}; }

    void set(Index slot, const T& value) {
        if (slot >= values_.size()) values_.resize(2 * std::size_t{slot});
        values_[slot] = value;
    }

private:
    boost::container::small_vector<T, 16> values_;
};

}  // namespace planum::detail
