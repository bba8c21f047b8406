#include "voronoi/rational_cells.hpp"

#include <algorithm>

#include <planum/delaunay/check.hpp>
#include <planum/delaunay/delaunay.hpp>

#include "core/checking.hpp"
#include "core/jagged_build.hpp"
#include "exact/dyadic.hpp"
#include "exact/kernel.hpp"

namespace planum::detail {
namespace {

using exact::Difference;
using exact::Dyadic;

/// With a positive denominator.
struct Fraction {
    Dyadic numerator;
    Dyadic denominator;

    friend bool operator<(const Fraction& a, const Fraction& b) {
        return (a.numerator * b.denominator - b.numerator * a.denominator).sign() == Sign::negative;
    }
};

/// The points (middle + t * direction) / 2 of a bisector, for t in an interval that half-planes narrow.
class BisectorInterval {
public:
    BisectorInterval(Point2 site, Point2 neighbor)
        : site_(site),
          neighbor_(neighbor),
          middle_{Dyadic(site.x) + Dyadic(neighbor.x), Dyadic(site.y) + Dyadic(neighbor.y)},
          direction_{Dyadic(Difference{site.y, neighbor.y}), Dyadic(Difference{neighbor.x, site.x})} {}

    void keep_nearer_than(Point2 rival) {
        const Dyadic x(Difference{rival.x, site_.x});
        const Dyadic y(Difference{rival.y, site_.y});
        keep_below(x * direction_[0] + y * direction_[1], x * Dyadic(Difference{rival.x, neighbor_.x}) +
                                                              y * Dyadic(Difference{rival.y, neighbor_.y}));
    }

    void keep_inside(const Box2& box) {
        for (const Axis axis : {Axis::x, Axis::y}) {
            const auto i = static_cast<std::size_t>(axis);
            keep_below(direction_[i], Dyadic(2.0) * Dyadic(coordinate(box.max, axis)) - middle_[i]);
            keep_below(-direction_[i], middle_[i] - Dyadic(2.0) * Dyadic(coordinate(box.min, axis)));
        }
    }

    [[nodiscard]] bool has_length() const { return !is_empty_ && (!low_ || !high_ || *low_ < *high_); }
    [[nodiscard]] std::optional<Point2> start() const { return rounded(low_); }
    [[nodiscard]] std::optional<Point2> end() const { return rounded(high_); }

private:
    /// Keeps the t with slope * t < limit.
    void keep_below(const Dyadic& slope, const Dyadic& limit) {
        if (slope.sign() == Sign::zero) {
            is_empty_ |= limit.sign() != Sign::positive;
        } else if (slope.sign() == Sign::positive) {
            if (const Fraction bound = {limit, slope}; !high_ || bound < *high_) high_ = bound;
        } else {
            if (const Fraction bound = {-limit, -slope}; !low_ || *low_ < bound) low_ = bound;
        }
    }

    [[nodiscard]] std::optional<Point2> rounded(const std::optional<Fraction>& t) const {
        if (!t) return std::nullopt;
        const auto along = [&](std::size_t i) {
            return rounded_quotient(middle_[i] * t->denominator + direction_[i] * t->numerator,
                                    t->denominator + t->denominator);
        };
        return Point2{along(0), along(1)};
    }

    Point2 site_;
    Point2 neighbor_;
    std::array<Dyadic, 2> middle_;
    std::array<Dyadic, 2> direction_;
    std::optional<Fraction> low_;
    std::optional<Fraction> high_;
    bool is_empty_ = false;
};

}  // namespace

RationalCells::RationalCells(std::span<const Point2> points, Job& job)
    : points_(points), job_(job), mesh_(delaunay(points, {.context = job.delegate(0.05)})) {
    const Verdict verdict = check_delaunay(points, mesh_, job.delegate(0.15));
    expect(static_cast<bool>(verdict), "the triangulation is wrong: ", verdict.problem);

    const auto edges = mesh_.edges();
    job.begin_stage(0.2, 2 * edges.size());
    neighbors_ = group_by_key<Index>(points.size(), [&](const auto& add) {
        job.in_order(edges.size(), [&](std::size_t i) {
            add(edges[i][0], edges[i][1]);
            add(edges[i][1], edges[i][0]);
        });
    });
}

std::vector<RationalCells::Edge> RationalCells::edges(Index site, const std::optional<Box2>& box) const {
    std::vector<Index> around(neighbors_[site].begin(), neighbors_[site].end());
    std::ranges::sort(around, [&](Index a, Index b) {
        return exact::compare_angles(points_[site], points_[a], points_[b]) == Sign::negative;
    });

    std::vector<Edge> edges;
    for (std::size_t i = 0; i < around.size(); ++i) {
        BisectorInterval interval(points_[site], points_[around[i]]);
        if (around.size() > 1) {
            interval.keep_nearer_than(points_[around[(i + around.size() - 1) % around.size()]]);
            interval.keep_nearer_than(points_[around[(i + 1) % around.size()]]);
        }
        if (box) interval.keep_inside(*box);
        if (interval.has_length()) edges.push_back({around[i], interval.start(), interval.end()});
        if (i % 1024 == 0) job_.advance();
    }
    return edges;
}

bool RationalCells::holds(Index site, Point2 point) const {
    return std::ranges::none_of(neighbors_[site], [&](Index neighbor) {
        return exact::compare_distances(point, points_[neighbor], point, points_[site]) == Sign::negative;
    });
}

}  // namespace planum::detail
