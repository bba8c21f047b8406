// Whether a simple polygon is monotone, and its triangles if it is.

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>
#include <vector>

#include <planum/polygon/simple.hpp>

#include "polygon/monotone_triangles.hpp"
#include "polygon/simple_ring.hpp"

namespace planum {
namespace {

using namespace detail;

/// Lines by their slope, with a vertical one last.
bool is_flatter(const Segment2& a, const Segment2& b) {
    const auto rightward = [](const Segment2& s) {
        return Segment2{std::min(s.from, s.to), std::max(s.from, s.to)};
    };
    return exact::turn(rightward(a), rightward(b)) == Sign::positive;
}

/// For each edge, the rank of its slope among the distinct ones.
std::vector<Index> slope_ranks(const PlainRing& ring, Job& job) {
    std::vector<Index> order(ring.size());
    std::iota(order.begin(), order.end(), Index{0});
    std::size_t steps = 0;
    const auto comes_before = [&](Index a, Index b) {
        job.poll(steps++);
        return is_flatter(ring.edge_from(a), ring.edge_from(b));
    };
    std::ranges::sort(order, comes_before);
    std::vector<Index> ranks(ring.size(), 0);
    for (std::size_t i = 1; i < order.size(); ++i)
        ranks[order[i]] = ranks[order[i - 1]] + (comes_before(order[i - 1], order[i]) ? 1 : 0);
    return ranks;
}

/// The two chains of a monotone ring, merged in the order of their progress.
class ChainMerger {
public:
    ChainMerger(const PlainRing& ring, const Segment2& across) : ring_(ring), across_(across) {}

    /// Of corners that are level, those of the lower chain come first.
    [[nodiscard]] std::vector<Step> steps() const {
        Index lower = 0;
        for (Index corner = 1; corner < ring_.size(); ++corner) {
            if (progress(lower, corner) == Sign::negative) lower = corner;
        }
        Index upper = lower;
        std::vector<Step> steps = {{lower, Chain::lower}};
        while (steps.size() < ring_.size()) {
            const bool takes_lower = progress(ring_.after(lower), ring_.before(upper)) != Sign::negative;
            Index& end = takes_lower ? lower : upper;
            const Index last = std::exchange(end, takes_lower ? ring_.after(lower) : ring_.before(upper));
            if (progress(last, end) == Sign::negative)
                throw InvalidInput("the ring is not monotone in that direction");
            steps.push_back({end, takes_lower ? Chain::lower : Chain::upper});
        }
        return steps;
    }

private:
    [[nodiscard]] Sign progress(Index from, Index to) const {
        return exact::turn({ring_.corners[from], ring_.corners[to]}, across_);
    }

    const PlainRing& ring_;
    Segment2 across_;
};

}  // namespace

// Preparata and Supowit: along a reflex stretch of the ring, each slope strictly between the first and the
// last is that of a line which touches the stretch from inside, and so meets the polygon twice once it moves
// a little.
std::optional<Segment2> monotone_across(std::span<const Point2> ring, const Context& context) {
    Job job(context);
    const PlainRing plain = simple_ring(ring, job.delegate(0.5));
    const std::vector<Index> ranks = slope_ranks(plain, job);

    // The slopes are a circle, on which each stretch rules some out.
    std::vector<int> changes(plain.size() + 1);
    const auto rule_out = [&](Index first, Index end) {
        if (end < first) ++changes[0];
        ++changes[first];
        --changes[end];
    };
    Index start = 0;
    while (plain.turn_at(start) != Sign::positive) ++start;
    bool is_in_stretch = false;
    for (Index corner = plain.after(start); corner != start; corner = plain.after(corner)) {
        const Sign turn = plain.turn_at(corner);
        if (turn == Sign::negative) rule_out(ranks[corner] + 1, ranks[plain.before(corner)]);
        if (turn == Sign::negative && is_in_stretch)
            rule_out(ranks[plain.before(corner)], ranks[plain.before(corner)] + 1);
        if (turn != Sign::zero) is_in_stretch = turn == Sign::negative;
    }
    std::partial_sum(changes.begin(), changes.end(), changes.begin());
    const auto free = std::ranges::find(ranks, 0, [&](Index rank) { return changes[rank]; });
    job.finish();
    if (free == ranks.end()) return std::nullopt;
    return plain.edge_from(static_cast<Index>(free - ranks.begin()));
}

std::vector<Triple> triangulate_monotone(std::span<const Point2> ring, const MonotoneOptions& options) {
    Job job(options.context);
    const auto [from, to] = options.across;
    if (!is_finite(from) || !is_finite(to) || from == to)
        throw InvalidInput("the direction must be finite, and have length");
    const PlainRing plain(ring);
    const std::vector<Step> steps = ChainMerger(plain, options.across).steps();

    // Among level corners, a triangle must not reach past one that is still to come.
    const auto allows = [&](std::size_t step, Index far) {
        if (step + 1 == steps.size()) return true;
        const Point2 next = plain.corners[steps[step + 1].vertex];
        return exact::contact({plain.corners[steps[step].vertex], plain.corners[far]}, {next, next}) ==
               Contact::disjoint;
    };
    std::vector<Triple> triangles;
    MonotoneTriangulator(plain.corners)
        .run(steps, [&](Triple triangle) { triangles.push_back(plain.as_rows(triangle)); }, allows);
    // Counterclockwise triangles that add up to a monotone ring tile it.
    if (triangles.size() + 2 != plain.size()) throw InvalidInput("the ring is not simple");
    job.finish();
    return triangles;
}

}  // namespace planum
