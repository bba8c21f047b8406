#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <planum/core/index.hpp>

#include "core/random.hpp"

namespace planum::detail {

/// What a sweep line crosses, from the bottom up: one or several lists that can also be searched.
///
/// It knows no order of its own. The caller says where an item goes, and so the only comparisons are those of
/// a search. Each list is a treap: a search takes O(log n) expected time, and all else O(1).
///
/// Node i is the end of list i. It lies below the first item and above the last, and has a default item.
template <class Item>
class SweepStatus {
public:
    explicit SweepStatus(std::size_t list_count = 1) {
        nodes_.reserve(list_count + 15);
        for (Index list = 0; list < list_count; ++list) {
            nodes_.push_back({.item = {}, .below = list, .above = list, .priority = UINT32_MAX});
        }
    }

    /// Every node is below this. A new item takes the node of an erased one, if there is any.
    [[nodiscard]] std::size_t node_count() const { return nodes_.size(); }

    [[nodiscard]] Item& operator[](Index node) { return nodes_[node].item; }
    [[nodiscard]] const Item& operator[](Index node) const { return nodes_[node].item; }

    [[nodiscard]] Index below(Index node) const { return nodes_[node].below; }
    [[nodiscard]] Index above(Index node) const { return nodes_[node].above; }

    /// The highest node whose item `is_low`, or the list's end. The low items must come first.
    template <class IsLow>
    [[nodiscard]] Index highest(Index list, const IsLow& is_low) const {
        Index found = list;
        for (Index node = nodes_[list].children[0]; node != no_index;) {
            const bool low = is_low(nodes_[node].item);
            if (low) found = node;
            node = nodes_[node].children[low];
        }
        return found;
    }

    /// Returns the new node, whose item is for the caller to set.
    Index insert_above(Index lower) {
        const Index node = allocate();
        const Index upper = above(lower);
        join(lower, node);
        join(node, upper);
        if (nodes_[upper].children[0] == no_index) {
            attach(upper, 0, node);
        } else {
            attach(lower, 1, node);
        }
        while (nodes_[node].priority > nodes_[nodes_[node].parent].priority) rotate_up(node);
        return node;
    }

    void erase(Index node) {
        const auto& [left, right] = nodes_[node].children;
        while (left != no_index && right != no_index) {
            rotate_up(nodes_[left].priority > nodes_[right].priority ? left : right);
        }
        attach(nodes_[node].parent, side_of(node), left != no_index ? left : right);
        join(below(node), above(node));
        nodes_[node] = {.item = {}, .below = first_free_};
        first_free_ = node;
    }

private:
    struct Node {
        Item item;
        Index below = no_index;
        Index above = no_index;
        Index parent = no_index;
        std::array<Index, 2> children = {no_index, no_index};
        std::uint32_t priority = 0;
    };

    Index allocate() {
        if (first_free_ == no_index) {
            first_free_ = static_cast<Index>(nodes_.size());
            nodes_.push_back({.item = {}});
        }
        const Index node = first_free_;
        first_free_ = nodes_[node].below;
        nodes_[node].priority = static_cast<std::uint32_t>(random_.bits());
        return node;
    }

    void join(Index lower, Index upper) {
        nodes_[lower].above = upper;
        nodes_[upper].below = lower;
    }

    void attach(Index parent, std::size_t side, Index child) {
        nodes_[parent].children[side] = child;
        if (child != no_index) nodes_[child].parent = parent;
    }

    [[nodiscard]] std::size_t side_of(Index node) const {
        return nodes_[nodes_[node].parent].children[1] == node ? 1 : 0;
    }

    void rotate_up(Index node) {
        const Index parent = nodes_[node].parent;
        const std::size_t side = side_of(node);
        attach(nodes_[parent].parent, side_of(parent), node);
        attach(parent, side, nodes_[node].children[1 - side]);
        attach(node, 1 - side, parent);
    }

    std::vector<Node> nodes_;
    Index first_free_ = no_index;
    Random random_{0};
};

}  // namespace planum::detail
