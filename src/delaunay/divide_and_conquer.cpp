#include "delaunay/divide_and_conquer.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "delaunay/stitcher.hpp"

namespace planum::detail {
namespace {

/// A triangulated subtree, known by its first and last vertex along each axis, ties going by the other axis.
struct Piece {
    std::array<Index, 2> first;
    std::array<Index, 2> last;

    [[nodiscard]] bool is_lone_vertex() const { return first[0] == last[0]; }
};

class DivideAndConquer {
public:
    DivideAndConquer(const SortedPoints& sorted, CornerTable mesh, Job& job)
        : points_(sorted.points),
          cuts_(sorted.cuts),
          edge_from_(points_.size()),
          stitcher_(points_, mesh, edge_from_),
          job_(job) {}

    Ghost run() { return edge_from_[triangulate(0, static_cast<Index>(points_.size())).first[0]]; }

private:
    /// The join across the gap before a vertex owns two triangles, so threads never compete for one.
    static Corner triangles_before(Index vertex) { return 6 * Corner{vertex - 1}; }

    Piece triangulate(Index begin, Index end) {
        if (end - begin <= Job::block_size) {
            const Piece piece = triangulate_bottom_up(begin, end);
            job_.advance(end - begin);
            return piece;
        }
        const auto middle =
            begin + 1 + static_cast<Index>(Cut::root_of(cuts_.subspan(begin + 1, end - begin - 1)));
        std::array<Piece, 2> halves{};
        job_.for_each(2, [&](std::size_t half) {
            halves[half] = half == 0 ? triangulate(begin, middle) : triangulate(middle, end);
        });
        return join(halves[0], halves[1], middle);
    }

    /// Goes through the leaves in order, and joins as soon as a subtree is whole. This needs no search for
    /// each subtree's root.
    [[gnu::flatten]] Piece triangulate_bottom_up(Index begin, Index end) {
        struct Waiting {
            Piece left;
            Index middle;
        };
        std::vector<Waiting> waiting;
        for (Index next = begin;;) {
            Piece piece = sweep_leaf(next, end);
            while (!waiting.empty() && (next == end || cuts_[next] < cuts_[waiting.back().middle])) {
                piece = join(waiting.back().left, piece, waiting.back().middle);
                waiting.pop_back();
            }
            if (next == end) return piece;
            waiting.push_back({piece, next});
        }
    }

    /// Triangulates the leaf that starts at `next` from left to right, and moves `next` past it.
    Piece sweep_leaf(Index& next, Index end) {
        const Index first = next;
        Index lowest = first;
        Index highest = first;
        for (++next; next < end && cuts_[next] == Cut::none(); ++next) {
            if (next == first + 1) {
                stitcher_.connect(first, next, triangles_before(next));
            } else {
                stitcher_.attach(next - 1, next, triangles_before(next));
            }
            lowest = points_[next].y < points_[lowest].y ? next : lowest;
            highest = points_[next].y >= points_[highest].y ? next : highest;
        }
        return {{first, lowest}, {next - 1, highest}};
    }

    Piece join(const Piece& left, const Piece& right, Index middle) {
        const Axis axis = cuts_[middle].axis();
        const auto along = static_cast<std::size_t>(axis);
        const Corner fresh = triangles_before(middle);
        if (!left.is_lone_vertex() && !right.is_lone_vertex()) {
            stitcher_.merge(left.last[along], right.first[along], fresh);
        } else if (!left.is_lone_vertex()) {
            stitcher_.attach(left.last[along], middle, fresh);
        } else if (!right.is_lone_vertex()) {
            stitcher_.attach(right.first[along], middle - 1, fresh);
        } else {
            stitcher_.connect(middle - 1, middle, fresh);
        }

        // Across the cut's axis a tie goes to the left piece for the first vertex, and to the right for the
        // last.
        const std::size_t across = 1 - along;
        const auto height = [&](Index vertex) { return with_first(axis, points_[vertex]).y; };
        Piece both = {left.first, right.last};
        if (height(right.first[across]) < height(left.first[across]))
            both.first[across] = right.first[across];
        if (height(left.last[across]) > height(right.last[across])) both.last[across] = left.last[across];
        return both;
    }

    std::span<const Point2> points_;
    std::span<const Cut> cuts_;
    Buffer<Index> edge_from_;
    Stitcher stitcher_;
    Job& job_;
};

}  // namespace

Ghost divide_and_conquer(const SortedPoints& sorted, CornerTable mesh, Job& job) {
    return DivideAndConquer(sorted, mesh, job).run();
}

}  // namespace planum::detail
