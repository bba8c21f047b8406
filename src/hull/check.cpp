#include <algorithm>
#include <vector>

#include <planum/hull/check.hpp>

#include "core/checking.hpp"
#include "core/validate.hpp"
#include "exact/kernel.hpp"

namespace planum {
namespace {

using namespace detail;

/// The lower or upper half of the outline, from its lexicographically smallest corner to its largest.
class Chain {
public:
    Chain(std::span<const Point2> points, std::vector<Index> corners, Sign outside)
        : points_(points), corners_(std::move(corners)), outside_(outside) {
        for (std::size_t i = 1; i < corners_.size(); ++i) {
            expect(points_[corners_[i - 1]] < points_[corners_[i]], "corner ", corners_[i],
                   " is out of order: the corners must go once around, from the smallest");
        }
    }

    void check_holds(Index row) const {
        const Point2 point = points_[row];
        const auto next =
            std::ranges::partition_point(corners_, [&](Index corner) { return points_[corner] < point; });
        if (next != corners_.end() && points_[*next] == point) {
            return expect(*next <= row, "corner ", *next, " equals the earlier point ", row);
        }
        const bool is_between_ends = next != corners_.begin() && next != corners_.end();
        expect(is_between_ends && exact::orientation(points_[next[-1]], points_[*next], point) != outside_,
               "point ", row, " is outside the hull");
    }

private:
    std::span<const Point2> points_;
    std::vector<Index> corners_;
    Sign outside_;
};

void check_turns(std::span<const Point2> points, std::span<const Index> corners, Job& job) {
    const auto corner = [&](std::size_t i) { return points[corners[i % corners.size()]]; };
    job.in_order(corners.size(), [&](std::size_t i) {
        expect(exact::orientation(corner(i + corners.size() - 1), corner(i), corner(i + 1)) == Sign::positive,
               "the outline does not turn left at corner ", corners[i]);
    });
}

}  // namespace

Verdict check_convex_hull(std::span<const Point2> points, std::span<const Index> corners,
                          const Context& context) {
    return judge(context, [&](Job& job) {
        require_within_limit(points.size());
        require_finite(points);
        for (const Index corner : corners) expect(corner < points.size(), "corner ", corner, " is no point");
        if (corners.empty()) return expect(points.empty(), "there are points, but no corners");

        job.begin_stage(1, corners.size() + points.size());
        if (corners.size() >= 3) check_turns(points, corners, job);

        const auto largest = std::max_element(corners.begin(), corners.end(),
                                              [&](Index a, Index b) { return points[a] < points[b]; });
        std::vector<Index> way_back(largest, corners.end());
        if (corners.size() > 1) way_back.push_back(corners.front());
        const Chain lower(points, {corners.begin(), largest + 1}, Sign::negative);
        const Chain upper(points, {way_back.rbegin(), way_back.rend()}, Sign::positive);
        job.for_blocks(points.size(), [&](std::size_t begin, std::size_t end) {
            for (auto row = static_cast<Index>(begin); row < end; ++row) {
                lower.check_holds(row);
                upper.check_holds(row);
            }
        });
    });
}

}  // namespace planum
