#pragma once

#include <optional>
#include <queue>
#include <span>
#include <vector>

#include "delaunay/corners.hpp"

namespace planum::detail {

/// Triangles that wait to be split. Those that are only thin go first, in the order of their shortest edges,
/// which saves triangles in the end. Of the large ones the last goes first, since its surroundings are still
/// in the cache.
class BadTriangles {
public:
    struct Entry {
        Index triangle;
        Triple vertices;

        [[nodiscard]] bool has_lapsed(std::span<const Triple> triangles) const {
            const auto [a, b, c] = triangles[triangle];
            return a != vertices[0] || b != vertices[1] || c != vertices[2];
        }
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
                                                      : a.entry.triangle > b.entry.triangle;
        }
    };

    std::priority_queue<Thin> thin_;
    std::vector<Entry> large_;
};

}  // namespace planum::detail
