#include "polygon/small_boolean.hpp"

#include <algorithm>
#include <array>
#include <functional>

#include <boost/container/static_vector.hpp>

#include "exact/crossing.hpp"
#include "exact/kernel.hpp"
#include "polygon/small_ring.hpp"

namespace planum::detail {
namespace {

template <class T, std::size_t rings = 1>
using Few = boost::container::static_vector<T, rings * SmallRing::capacity>;

/// Calls `visit(edge of a, edge of b, contact)` for those that meet, while it returns true.
template <class Visit>
bool for_each_contact(const SmallRing& a, const SmallRing& b, const Visit& visit) {
    for (unsigned i = 0; i < a.size(); ++i) {
        for (SmallSet near = b.edges_near(a, i); near != 0;) {
            const unsigned j = take_lowest(near);
            const Contact contact = exact::contact(a.edge(i), b.edge(j));
            if (contact != Contact::disjoint && !visit(i, j, contact)) return false;
        }
    }
    return true;
}

/// Collects rings as long as they are shells that keep apart.
class Shells {
public:
    explicit Shells(Point2 origin) : origin_(origin) {}

    [[nodiscard]] bool add(std::span<const Point2> corners) {
        if (count_ == rings_.size()) return false;
        SmallRing& ring = rings_[count_];
        if (!ring.assign(corners, origin_) || ring.orientation() != Sign::positive) return false;
        return std::ranges::all_of(std::span(rings_).first(count_++), [&](const SmallRing& other) {
            return for_each_contact(ring, other, [](auto...) { return false; }) &&
                   !ring.contains(other.corners()[0]) && !other.contains(ring.corners()[0]);
        });
    }

    [[nodiscard]] MultiPolygon polygons() const {
        MultiPolygon polygons(count_);
        for (std::size_t i = 0; i < count_; ++i) {
            const std::span<const Point2> corners = rings_[i].corners();
            polygons[i].shell.resize(corners.size());
            std::ranges::rotate_copy(corners, corners.begin() + rings_[i].first_corner(),
                                     polygons[i].shell.begin());
        }
        std::ranges::sort(polygons, std::less<>(),
                          [](const Polygon& polygon) { return polygon.shell.front(); });
        return polygons;
    }

private:
    Point2 origin_;
    std::array<SmallRing, 4> rings_;
    std::size_t count_ = 0;
};

/// Follows the result's boundary, which has the result on its left.
class Switcher {
public:
    Switcher(BooleanOperation operation, const std::array<SmallRing, 2>& rings)
        : rings_(rings),
          keeps_inside_{operation == BooleanOperation::intersection, operation != BooleanOperation::union_of},
          is_forward_{
              rings[0].orientation() == Sign::positive,
              (rings[1].orientation() == Sign::positive) == (operation != BooleanOperation::difference)} {}

    [[nodiscard]] bool trace(Shells& shells) {
        const auto add = [&](unsigned i, unsigned j, Contact contact) {
            return contact == Contact::crossing && add_junction(i, j);
        };
        if (!for_each_contact(rings_[0], rings_[1], add)) return false;
        if (junctions_.empty()) return keep_whole(0, shells) && keep_whole(1, shells);
        if (!link(0) || !link(1)) return false;
        return std::ranges::all_of(
            junctions_, [&](Junction& start) { return start.is_used || trace_ring(start, shells); });
    }

private:
    /// A crossing, with its edge on each ring.
    struct Junction {
        Point2 point;
        std::array<unsigned, 2> edges;

        /// The ring that the boundary goes on along, the next junction there, and the corners up to it.
        std::size_t onward;
        Junction* next = nullptr;
        unsigned corner_count = 0;

        bool is_used = false;
    };

    [[nodiscard]] bool add_junction(unsigned i, unsigned j) {
        if (junctions_.size() == junctions_.capacity()) return false;
        const Segment2 a = rings_[0].edge(i);
        const Segment2 b = rings_[1].edge(j);
        const Sign turn = exact::turn(b, a);
        const bool enters = (turn == rings_[1].orientation()) == is_forward_[0];
        const exact::Crossing crossing =
            turn == Sign::positive ? exact::Crossing{b, a} : exact::Crossing{a, b};
        junctions_.push_back({crossing.rounded(), {i, j}, enters == keeps_inside_[0] ? 0U : 1U});
        return true;
    }

    /// Returns false if rounding hides the order of two junctions.
    [[nodiscard]] bool link(std::size_t side) {
        const SmallRing& ring = rings_[side];
        Few<Junction*> order;
        for (Junction& junction : junctions_) order.push_back(&junction);
        std::ranges::sort(order, [&](const Junction* a, const Junction* b) {
            if (a->edges[side] != b->edges[side]) return a->edges[side] < b->edges[side];
            const auto [from, to] = ring.edge(a->edges[side]);
            if (a->point.x != b->point.x) return (a->point.x < b->point.x) == (from.x < to.x);
            return a->point.y != b->point.y && (a->point.y < b->point.y) == (from.y < to.y);
        });
        for (std::size_t i = 0, before = order.size() - 1; i < order.size(); before = i++) {
            if (order[before]->point == order[i]->point) return false;
            Junction& start = *order[is_forward_[side] ? before : i];
            if (start.onward != side) continue;
            start.next = order[is_forward_[side] ? i : before];
            start.corner_count =
                order[i]->edges[side] + (i == 0 ? ring.size() : 0) - order[before]->edges[side];
        }
        return true;
    }

    void add_corners(std::size_t side, unsigned edge, unsigned count, Few<Point2, 3>& corners) const {
        const SmallRing& ring = rings_[side];
        for (unsigned k = 0; k < count; ++k) {
            const unsigned corner = is_forward_[side] ? edge + 1 + k : edge + ring.size() - k;
            corners.push_back(ring.corners()[corner < ring.size() ? corner : corner - ring.size()]);
        }
    }

    [[nodiscard]] bool trace_ring(Junction& start, Shells& shells) const {
        Few<Point2, 3> corners;
        for (Junction* junction = &start; !junction->is_used; junction = junction->next) {
            junction->is_used = true;
            corners.push_back(junction->point);
            add_corners(junction->onward, junction->edges[junction->onward], junction->corner_count, corners);
        }
        return shells.add({corners.data(), corners.size()});
    }

    [[nodiscard]] bool keep_whole(std::size_t side, Shells& shells) const {
        if (rings_[1 - side].contains(rings_[side].corners()[0]) != keeps_inside_[side]) return true;
        Few<Point2, 3> corners;
        add_corners(side, 0, rings_[side].size(), corners);
        return shells.add({corners.data(), corners.size()});
    }

    const std::array<SmallRing, 2>& rings_;

    /// For each ring, whether the result has its parts inside the other, and whether it runs along them.
    std::array<bool, 2> keeps_inside_;
    std::array<bool, 2> is_forward_;

    Few<Junction> junctions_;
};

}  // namespace

std::optional<MultiPolygon> try_small_boolean(BooleanOperation operation, std::span<const Point2> a,
                                              std::span<const Point2> b, FillRule fill) {
    if (operation == BooleanOperation::symmetric_difference || a.empty()) return std::nullopt;
    std::array<SmallRing, 2> rings;
    const auto take = [&](SmallRing& ring, std::span<const Point2> corners) {
        return ring.assign(corners, a.front()) && is_filled(static_cast<int>(ring.orientation()), fill);
    };
    if (!take(rings[0], a) || !take(rings[1], b)) return std::nullopt;
    Shells shells(a.front());
    if (!Switcher(operation, rings).trace(shells)) return std::nullopt;
    return shells.polygons();
}

}  // namespace planum::detail
