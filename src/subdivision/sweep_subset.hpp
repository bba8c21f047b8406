#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <boost/container/small_vector.hpp>

#include "subdivision/sweep.hpp"
#include "subdivision/sweep_status.hpp"

namespace planum::detail {

/// Some strands of a sweep, in groups, each with an item. It finds the nearest strand of a group below the
/// event in O(log n) time, however many others lie between.
///
/// At each event call `arrive`, then `depart` for the outgoing members from the bottom up, then `leave`. A
/// bend may be skipped if its strand stays in its group.
template <class Item>
class SweepSubset {
public:
    SweepSubset(const Sweep& sweep, std::size_t group_count)
        : sweep_(sweep), members_(group_count), cursors_(group_count, no_index) {}

    /// The item of the strand in a slot, or null if that is no member.
    [[nodiscard]] Item* find(Index slot) {
        return nodes_[slot] == no_node ? nullptr : &members_[nodes_[slot]].item;
    }

    /// The item of the next member of its group below the member in a slot, or the default.
    [[nodiscard]] const Item& below(Index slot) const { return members_[members_.below(nodes_[slot])].item; }

    /// Takes out the event's incoming members, and calls `visit(item)` for each from the bottom up.
    template <class Visit>
    void arrive(const Visit& visit) {
        for (const Strand& strand : sweep_.incoming()) {
            const Index node = nodes_[strand.slot];
            if (node == no_node) continue;
            nodes_.set(strand.slot, no_node);
            Member& member = members_[node];
            if (cursors_[member.group] == no_index) open(member.group, members_.below(node));
            member.slot = no_index;
            arrived_.push_back(node);
            visit(member.item);
        }
    }

    /// The item of the group's last member to depart, or else of its nearest below the event, or the default.
    [[nodiscard]] const Item& beneath(Index group) { return members_[cursor(group)].item; }

    void depart(Index slot, Index group, const Item& item) {
        const Index lower = cursor(group);
        const bool has_spare_node = members_[members_.above(lower)].slot == no_index;
        const Index node = has_spare_node ? members_.above(lower) : members_.insert_above(lower);
        members_[node] = {item, slot, group};
        nodes_.set(slot, node);
        cursors_[group] = node;
    }

    void leave() {
        for (const Index node : arrived_) {
            if (members_[node].slot == no_index) members_.erase(node);
        }
        for (const Index group : open_groups_) cursors_[group] = no_index;
        arrived_.clear();
        open_groups_.clear();
    }

private:
    /// Node 0 ends the first group's list, so it is no member's.
    static constexpr Index no_node = 0;

    struct Member {
        Item item{};

        /// `no_index` while the node is spare: its strand has arrived, and none has taken its place.
        Index slot = Sweep::bottom;

        Index group = 0;
    };

    void open(Index group, Index node) {
        cursors_[group] = node;
        open_groups_.push_back(group);
    }

    Index cursor(Index group) {
        if (cursors_[group] != no_index) return cursors_[group];
        const Index neighbor = nodes_[sweep_.below()];
        const auto is_low = [&](const Member& member) { return sweep_.is_above(member.slot); };
        const bool is_adjacent = neighbor != no_node && members_[neighbor].group == group;
        open(group, is_adjacent ? neighbor : members_.highest(group, is_low));
        return cursors_[group];
    }

    const Sweep& sweep_;
    SweepStatus<Member> members_;
    PerSlot<Index> nodes_;
    boost::container::small_vector<Index, 2> cursors_;
    boost::container::small_vector<Index, 8> arrived_;
    boost::container::small_vector<Index, 8> open_groups_;
};

/// For each group of strands, such as the edges of one shape, the sum of their steps along the sweep line.
class GroupSums {
public:
    GroupSums(const Sweep& sweep, std::size_t group_count) : sums_(sweep, group_count) {}

    /// Call it at each event but a bend, before `add`.
    void arrive() {
        sums_.leave();
        sums_.arrive([](int /*sum*/) {});
    }

    /// Takes an outgoing strand, and returns what it does to `is_covered(sum)`: 1, 0 or -1.
    template <class IsCovered>
    int add(Index slot, Index group, int step, const IsCovered& is_covered) {
        const int below = sums_.beneath(group);
        sums_.depart(slot, group, below + step);
        return static_cast<int>(is_covered(below + step)) - static_cast<int>(is_covered(below));
    }

private:
    SweepSubset<int> sums_;
};

}  // namespace planum::detail
