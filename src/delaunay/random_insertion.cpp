// Guibas, Knuth and Sharir: insert the points in random order, and find each one's triangle in the history of
// all the triangles that there have been.
//
// The first triangle has the last point, and two that are infinitely far above and below all the others.

#include <algorithm>
#include <numeric>
#include <vector>

#include <planum/core/error.hpp>

#include "core/random.hpp"
#include "delaunay/classics.hpp"
#include "exact/kernel.hpp"

namespace planum::detail {
namespace {

class History {
public:
    explicit History(std::span<const Point2> points) : top_(static_cast<Index>(points.size())) {
        mesh_.points.assign(points.begin(), points.end());
        mesh_.add_triangle({top_ - 1, top_, top_ + 1});
        for (const Index corner : {0, 1, 2}) mesh_.glue(corner, {});
        add_node(0);
    }

    void insert(Index vertex) {
        fan_.clear();
        split(locate(vertex), vertex);
        while (!fan_.empty()) {
            const Index corner = fan_.back();
            fan_.pop_back();
            while (is_illegal(corner)) flip(corner);
        }
    }

    [[nodiscard]] Buffer<Triple> finite_triangles() && {
        std::erase_if(mesh_.triangles,
                      [&](const Triple& triangle) { return is_far(std::ranges::max(triangle)); });
        return std::move(mesh_.triangles);
    }

private:
    struct Node {
        Triple vertices;
        Index triangle;

        /// What replaced it. The nodes are consecutive.
        Index first_child = no_index;
    };

    [[nodiscard]] bool is_far(Index vertex) const { return vertex >= top_; }

    /// `c` is a real point. Seen from a far one, the others are in the order of their indices.
    [[nodiscard]] Sign turn(Index a, Index b, Index c) const {
        if (is_far(a) && is_far(b)) return a == top_ ? Sign::positive : Sign::negative;
        if (is_far(a)) return -turn(b, a, c);
        if (is_far(b)) return b == top_ ? exact::compare(a, c) : exact::compare(c, a);
        return exact::orientation(mesh_.points[a], mesh_.points[b], mesh_.points[c]);
    }

    [[nodiscard]] bool holds(const Node& node, Index vertex) const {
        const auto [a, b, c] = node.vertices;
        return turn(a, b, vertex) != Sign::negative && turn(b, c, vertex) != Sign::negative &&
               turn(c, a, vertex) != Sign::negative;
    }

    [[nodiscard]] Index locate(Index vertex) const {
        Index node = 0;
        while (nodes_[node].first_child != no_index) {
            node = nodes_[node].first_child;
            while (!holds(nodes_[node], vertex)) ++node;
        }
        return nodes_[node].triangle;
    }

    /// No circle holds a far point, and one through a far point is a half-plane.
    [[nodiscard]] bool is_illegal(Index corner) const {
        const Index across = mesh_.facing(corner);
        if (across == no_index || is_far(mesh_.vertex(across))) return false;
        const Index own = mesh_.vertex(corner);
        if (is_far(mesh_.head(corner)))
            return turn(own, mesh_.tail(corner), mesh_.vertex(across)) == Sign::positive;
        if (is_far(mesh_.tail(corner)))
            return turn(mesh_.head(corner), own, mesh_.vertex(across)) == Sign::positive;
        return mesh_.should_flip(corner);
    }

    void split(Index triangle, Index vertex) {
        retire(triangle);
        Index corner = 3 * triangle;
        while (corner < 3 * triangle + 3 &&
               turn(mesh_.tail(corner), mesh_.head(corner), vertex) != Sign::zero)
            ++corner;
        if (corner == 3 * triangle + 3) {
            mesh_.split_triangle(triangle, vertex, fan_);
        } else {
            retire(mesh_.facing(corner) / 3);
            mesh_.split_edge(corner, vertex, fan_);
        }
        for (const Index added : fan_) add_node(added / 3);
    }

    void flip(Index corner) {
        retire(corner / 3);
        retire(mesh_.facing(corner) / 3);
        const IndexPair added = mesh_.flip(corner);
        for (const Index each : added) add_node(each / 3);
        fan_.push_back(added[1]);
    }

    void retire(Index triangle) {
        nodes_[node_of_triangle_[triangle]].first_child = static_cast<Index>(nodes_.size());
    }

    void add_node(Index triangle) {
        if (nodes_.size() == no_index) throw LimitExceeded("the history of the triangles has too many nodes");
        node_of_triangle_.resize(mesh_.triangles.size());
        node_of_triangle_[triangle] = static_cast<Index>(nodes_.size());
        nodes_.push_back({mesh_.triangles[triangle], triangle});
    }

    /// The vertex far above. The one far below follows it.
    Index top_;

    CornerMesh mesh_;
    std::vector<Node> nodes_;
    Buffer<Index> node_of_triangle_;
    std::vector<Index> fan_;
};

}  // namespace

Buffer<Triple> by_random_insertion(std::span<const Point2> points, Job& job) {
    if (points.empty()) return {};
    Buffer<Index> order(points.size() - 1);
    std::iota(order.begin(), order.end(), Index{0});
    Random(points.size()).shuffle(order);

    History history(points);
    job.in_order(order.size(), [&](std::size_t i) { history.insert(order[i]); });
    return std::move(history).finite_triangles();
}

}  // namespace planum::detail
