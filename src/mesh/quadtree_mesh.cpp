#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include <planum/core/error.hpp>
#include <planum/mesh/quadtree_mesh.hpp>

#include "core/bounds.hpp"
#include "core/point_sort.hpp"
#include "core/validate.hpp"
#include "delaunay/corners.hpp"

namespace planum {
namespace {

using namespace detail;

/// Of the tree, counted from its lower left corner. Its side is a power of two that divides x and y.
struct Square {
    std::int64_t x;
    std::int64_t y;
    std::int64_t side;

    /// Twice its centre, which no other square has.
    [[nodiscard]] std::uint64_t key() const {
        return static_cast<std::uint64_t>(2 * x + side) << 32 | (2 * y + side);
    }

    [[nodiscard]] Square parent() const { return {x & -(2 * side), y & -(2 * side), 2 * side}; }
    [[nodiscard]] Square child(int k) const {
        return {x + side / 2 * (k % 2), y + side / 2 * (k / 2), side / 2};
    }

    /// Below, to the right, above, and to the left.
    [[nodiscard]] std::array<Square, 4> neighbors() const {
        return {{{x, y - side, side}, {x + side, y, side}, {x, y + side, side}, {x - side, y, side}}};
    }
};

class Quadtree {
public:
    Quadtree(const Box2& box, std::size_t max_triangles, Job& job)
        : origin_(box.min),
          side_(static_cast<std::int64_t>(std::bit_ceil(
              static_cast<std::uint64_t>(std::max(box.max.x - box.min.x, box.max.y - box.min.y))))),
          max_triangles_(max_triangles),
          job_(job) {}

    /// Makes every square that the segment touches a unit one.
    void add(const Segment2& segment) {
        const auto [from, to] = std::minmax(segment.from, segment.to);
        auto x = static_cast<std::int64_t>(from.x - origin_.x);
        auto y = static_cast<std::int64_t>(from.y - origin_.y);
        const int across = from.x < to.x ? 1 : 0;
        const int up = static_cast<int>(to.y > from.y) - static_cast<int>(to.y < from.y);
        auto steps = static_cast<std::size_t>(std::max(to.x - from.x, std::abs(to.y - from.y)));
        require_room(steps);
        for (;; x += across, y += up, --steps) {
            for (const int k : {0, 1, 2, 3}) make({x - k % 2, y - k / 2, 1});
            job_.poll(steps);
            if (steps == 0) break;
            if (across * up != 0)
                diagonals_[Square{x, std::min(y, y + up), 1}.key()] |= up > 0 ? rising : falling;
        }
    }

    /// The corners of each triangle, counterclockwise.
    [[nodiscard]] Buffer<Point2> corners() const {
        Buffer<Point2> found;
        std::size_t steps = 0;
        for (std::vector<Square> open = {{0, 0, side_}}; !open.empty(); job_.poll(steps++)) {
            const Square square = open.back();
            open.pop_back();
            if (!is_split(square)) triangulate(square, found);
            for (int k = 3; k >= 0 && is_split(square); --k) open.push_back(square.child(k));
            require_room(found.size() / 3);
        }
        return found;
    }

private:
    static constexpr unsigned rising = 1;
    static constexpr unsigned falling = 2;

    void require_room(std::size_t triangles) const {
        if (triangles <= max_triangles_) return;
        throw LimitExceeded("the mesh needs more than the limit of " + std::to_string(max_triangles_) +
                            " triangles");
    }

    [[nodiscard]] bool is_inside(const Square& square) const {
        return std::min(square.x, square.y) >= 0 && std::max(square.x, square.y) < side_;
    }

    [[nodiscard]] bool is_split(const Square& square) const {
        return is_inside(square) && split_.contains(square.key());
    }

    /// For balance, a square is split only once its neighbours of the same size exist.
    void make(const Square& square) {
        if (!is_inside(square) || square.side == side_ || !split_.insert(square.parent().key()).second)
            return;
        require_room(6 * split_.size());
        make(square.parent());
        for (const Square& neighbor : square.parent().neighbors()) make(neighbor);
    }

    void triangulate(const Square& square, Buffer<Point2>& corners) const {
        const auto at = [&](double x, double y) {
            const auto side = static_cast<double>(square.side);
            return Point2{origin_.x + static_cast<double>(square.x) + x * side,
                          origin_.y + static_cast<double>(square.y) + y * side};
        };
        const std::array<Point2, 5> around = {at(0, 0), at(1, 0), at(1, 1), at(0, 1), at(0, 0)};
        const std::array<Square, 4> neighbors = square.neighbors();
        const auto found = diagonals_.find(square.key());
        const unsigned diagonals = found == diagonals_.end() ? 0 : found->second;
        if (diagonals != (rising | falling) &&
            std::ranges::none_of(neighbors, [&](const Square& each) { return is_split(each); })) {
            const std::size_t k = diagonals == falling ? 1 : 0;
            corners.insert(corners.end(), {around[k], around[k + 1], around[k + 2], around[k + 2],
                                           around[k + 3], around[k]});
            return;
        }
        for (std::size_t k = 0; k < 4; ++k) {
            const Point2 middle = {(around[k].x + around[k + 1].x) / 2, (around[k].y + around[k + 1].y) / 2};
            if (is_split(neighbors[k])) corners.insert(corners.end(), {at(0.5, 0.5), around[k], middle});
            corners.insert(corners.end(),
                           {at(0.5, 0.5), is_split(neighbors[k]) ? middle : around[k], around[k + 1]});
        }
    }

    Point2 origin_;
    std::int64_t side_;
    std::size_t max_triangles_;
    Job& job_;
    std::unordered_set<std::uint64_t> split_;
    std::unordered_map<std::uint64_t, unsigned> diagonals_;
};

bool is_on_the_lattice(const Segment2& segment) {
    const auto [from, to] = segment;
    const auto is_whole = [](double value) {
        return std::abs(value) <= 0x1p29 && value == std::floor(value);
    };
    return std::ranges::all_of(std::array{from.x, from.y, to.x, to.y}, is_whole) &&
           (from.x == to.x || from.y == to.y || std::abs(to.x - from.x) == std::abs(to.y - from.y));
}

}  // namespace

Triangles quadtree_mesh(std::span<const Segment2> segments, const QuadtreeMeshOptions& options) {
    Job job(options.context);
    require_valid(segments);
    Box2 box = no_box;
    for (Index row = 0; row < segments.size(); ++row) {
        box = join(box, box_of(segments[row]));
        if (is_on_the_lattice(segments[row])) continue;
        throw InvalidInput("segment " + std::to_string(row) +
                               " must run between integers of at most 2^29, at a multiple of 45 degrees",
                           row);
    }
    Triangles::Arrays mesh;
    if (!segments.empty()) {
        Quadtree tree(box, std::min(options.max_triangles, max_points / 3), job);
        job.begin_stage(0.5, segments.size());
        job.in_order(segments.size(), [&](std::size_t row) { tree.add(segments[row]); });
        const Buffer<Point2> corners = tree.corners();
        job.begin_stage(1, corners.size());
        RankedPoints ranked = rank_points(corners, job);
        mesh.points = std::move(ranked.points);
        mesh.triangles.resize(corners.size() / 3);
        std::ranges::copy(ranked.ranks, flat(mesh.triangles).begin());
    }
    job.finish();
    return Triangles(std::move(mesh));
}

}  // namespace planum
