#pragma once

#include <cstddef>
#include <numeric>
#include <utility>

#include <planum/core/buffer.hpp>
#include <planum/core/index.hpp>

namespace planum::detail {

/// Union-find, with path halving: O(log n) amortised time. A set is named by its lowest member, so the names
/// do not depend on the order of the unions.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : parents_(count) {
        std::iota(parents_.begin(), parents_.end(), Index{0});
    }

    [[nodiscard]] Index find(Index member) {
        while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
        return member;
    }

    /// Returns false if the two were in one set already.
    bool unite(Index a, Index b) {
        a = find(a);
        b = find(b);
        if (b < a) std::swap(a, b);
        parents_[b] = a;
        return a != b;
    }

private:
    Buffer<Index> parents_;
};

}  // namespace planum::detail
