#pragma once

#include <optional>
#include <queue>
#include <vector>

#include "delaunay/corners.hpp"

namespace planum::detail {

/// Triangles that wait to be split. Thin ones go first, in the order of their shortest edges, which saves
/// triangles in the end. Of those that are only large the last goes first, since its surroundings are still
/// in the cache.
class BadTriangles {
public:
    /// It has lapsed once the corner's triangle has other vertices.
    struct Entry {
        /// Opposite the shortest edge.
        Index corner;

        /// From that corner on.
        Triple vertices;
    };

    void push_thin(const Entry& entry, double shortest_edge) { thin_.push({shortest_edge, entry}); }
    void push_large(const Entry& entry) { large_.push_back(entry); }

    [[nodiscard]] std::optional<Entry> pop() {
        if (thin_.empty() && large_.empty()) return std::nullopt;
        const Entry entry = thin_.empty() ? large_.back() : thin_.top().entry;
        thin_.empty() ? large_.pop_back() : thin_.pop();
        return entry;
    }

private:
    struct Thin {
        double shortest_edge;
        Entry entry;

        /// The queue's first is its greatest.
        friend bool operator<(const Thin& a, const Thin& b) {
            return a.shortest_edge != b.shortest_edge ? a.shortest_edge > b.shortest_edge
                                                      : a.entry.corner > b.entry.corner;
        }
    };

    std::priority_queue<Thin> thin_;
    std::vector<Entry> large_;
};

}  // namespace planum::detail
