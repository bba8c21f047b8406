#include "mesh/refiner.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>

#include <planum/core/error.hpp>

#include "core/bounds.hpp"
#include "core/point_text.hpp"
#include "core/validate.hpp"
#include "core/wide.hpp"
#include "delaunay/splitter.hpp"
#include "exact/kernel.hpp"
#include "exact/triangle.hpp"
#include "mesh/bad_triangles.hpp"
#include "mesh/inserter.hpp"

namespace planum::detail {
namespace {

Vector2 direction_at(double degrees) {
    const Wide radians = std::numbers::pi_v<Wide> * degrees / 180;
    return {static_cast<double>(std::cos(radians)), static_cast<double>(std::sin(radians))};
}

bool is_sharper(Point2 apex, Point2 a, Point2 b, Vector2 bound) {
    return exact::sign_of<exact::AngleExcess>(apex, a, b, bound) == Sign::negative;
}

/// Good triangles between the sides of a corner sharper than this would be too many to be of use.
constexpr double needle_degrees = 1;

class Refiner {
public:
    Refiner(Draft& draft, const MeshOptions& options)
        : draft_(draft),
          options_(options),
          min_angle_(direction_at(options.min_angle)),
          splitter_(draft),
          inserter_(draft, direction_at(180 - 2 * std::max(options.min_angle, 15.0))) {}

    void run(std::size_t expected_triangles, Job& job) {
        for (Index triangle = 0; triangle < draft_.triangles.size(); job.poll(triangle++)) inspect(triangle);
        std::size_t steps = 0;
        std::size_t reported = 0;
        while (const auto entry = waiting_.pop()) {
            if (entry->has_lapsed(draft_.triangles)) continue;
            split(entry->triangle);
            const std::size_t count = draft_.triangles.size();
            if (count > options_.max_triangles) refuse_size(options_);
            if (++steps % 1024 == 0) {
                const std::size_t done = std::min(count, expected_triangles);
                job.advance(done - std::exchange(reported, done));
            }
        }
    }

    /// Removes the slivers that went outside, and returns the triangles that are thin.
    [[nodiscard]] Buffer<Index> finish(Job& job) {
        draft_.remove_outside(job);
        Buffer<Index> thin;
        for (Index triangle = 0; has_given_up_ && triangle < draft_.triangles.size(); job.poll(triangle++)) {
            const exact::TriangleShape shape = shape_of(triangle);
            if (shape.has_angle_below(min_angle_)) thin.push_back(triangle);
            if (is_large(triangle, shape))
                throw LimitExceeded("doubles are too coarse for so small a triangle at " +
                                    text_of(draft_.point(3 * triangle)));
        }
        return thin;
    }

    [[noreturn]] static void refuse_size(const MeshOptions& options) {
        throw LimitExceeded("the mesh needs more than the limit of " + std::to_string(options.max_triangles) +
                            " triangles");
    }

private:
    [[nodiscard]] exact::TriangleShape shape_of(Index triangle) const {
        const auto [a, b, c] = draft_.triangles[triangle];
        return {draft_.points[a], draft_.points[b], draft_.points[c]};
    }

    [[nodiscard]] Point2 centroid(Index corner) const {
        const Point2 apex = draft_.point(corner);
        const auto [tail, head] = draft_.edge(corner);
        return moved(apex, Wide{1} / 3 * (between(apex, tail) + between(apex, head)));
    }

    [[nodiscard]] double longest_edge_for(Index corner) const {
        if (!options_.size) return options_.max_edge;
        const double length = options_.size(centroid(corner));
        if (!(length > 0)) throw InvalidInput("the size function must return a positive length");
        return std::min(length, options_.max_edge);
    }

    [[nodiscard]] bool is_large(Index triangle, const exact::TriangleShape& shape) const {
        if (shape.is_larger_than(options_.max_area)) return true;
        if (options_.max_edge == infinity && !options_.size) return false;
        const double length = longest_edge_for(3 * triangle);
        const auto is_long = [&](Index k) {
            const auto [tail, head] = draft_.edge(3 * triangle + k);
            return exact::compare_distances(tail, head, {0, 0}, {length, 0}) == Sign::positive;
        };
        return length < infinity && (is_long(0) || is_long(1) || is_long(2));
    }

    /// Whether a thin triangle lies across a sharp corner of the input, where splitting would only make
    /// another (Miller, Pav and Walkington).
    [[nodiscard]] bool is_forced(Index sharpest) const {
        if (draft_.constraint(next_corner(sharpest)) != no_index &&
            draft_.constraint(previous_corner(sharpest)) != no_index)
            return true;
        const Splitter::Place a = splitter_.place_of(draft_.tail(sharpest));
        if (a.whole == no_index) return false;
        const Splitter::Place b = splitter_.place_of(draft_.head(sharpest));
        if (b.whole == no_index || a.whole == b.whole) return false;
        return (a.hub != no_index && a.hub == b.hub && a.radius == b.radius &&
                meet_within(a.whole, b.whole, 60)) ||
               meet_within(a.whole, b.whole, needle_degrees);
    }

    [[nodiscard]] bool meet_within(Index first, Index second, double degrees) const {
        for (const std::size_t i : {0, 1}) {
            for (const std::size_t j : {0, 1}) {
                if (draft_.wholes[first][i] != draft_.wholes[second][j]) continue;
                const Point2 hub = draft_.points[draft_.wholes[first][i]];
                Point2 a = draft_.points[draft_.wholes[first][1 - i]];
                Point2 b = draft_.points[draft_.wholes[second][1 - j]];
                if (exact::orientation(hub, a, b) == Sign::negative) std::swap(a, b);
                return is_sharper(hub, a, b, direction_at(degrees));
            }
        }
        return false;
    }

    void inspect(Index triangle) {
        const exact::TriangleShape shape = shape_of(triangle);
        if (is_large(triangle, shape)) return waiting_.push_large({triangle, draft_.triangles[triangle]});
        if (!shape.has_angle_below(min_angle_)) return;
        const Index corner = 3 * triangle + shape.sharpest_corner();
        if (is_forced(corner)) {
            has_given_up_ = true;
        } else {
            const WideVector edge = between(draft_.edge(corner).from, draft_.edge(corner).to);
            waiting_.push_thin({triangle, draft_.triangles[triangle]},
                               static_cast<double>(std::sqrt(dot(edge, edge))));
        }
    }

    /// On the bisector of the shortest edge: the circumcentre, or if that is farther, about as far as still
    /// makes a good triangle on the edge.
    [[nodiscard]] Point2 off_center(Index sharpest) const {
        const auto [tail, head] = draft_.edge(sharpest);
        const double farthest = 0.95 * (1 + min_angle_.x) / min_angle_.y;
        const Wide reach = std::min(exact::cotangent(draft_.point(sharpest), tail, head), farthest);
        const WideVector half = 0.5L * between(tail, head);
        return moved(tail, half - reach * half.to_the_right());
    }

    /// Whether rounding would bend the triangles on an edge out of shape.
    [[nodiscard]] bool is_minute(Index corner) const {
        const auto [tail, head] = draft_.edge(corner);
        const double largest =
            std::max({std::abs(tail.x), std::abs(tail.y), std::numeric_limits<double>::min()});
        return std::abs(head.x - tail.x) + std::abs(head.y - tail.y) < 0x1p-46 * largest;
    }

    void split(Index triangle) {
        const exact::TriangleShape shape = shape_of(triangle);
        const Index corner = 3 * triangle + shape.sharpest_corner();
        if (!is_minute(corner) && try_to_split(corner, off_center(corner))) return;
        if (!is_large(triangle, shape) || !try_to_shrink(corner)) has_given_up_ = true;
    }

    /// For a triangle that is too thin for its off-centre to help.
    [[nodiscard]] bool try_to_shrink(Index corner) {
        const auto split_side = [&](Index side) {
            return draft_.constraint(side) != no_index && try_to_clear(corner, side);
        };
        return try_to_split(corner, centroid(corner)) || split_side(next_corner(corner)) ||
               split_side(previous_corner(corner));
    }

    /// Adds the point, or splits the constraint that is in its way.
    [[nodiscard]] bool try_to_split(Index corner, Point2 point) {
        const auto [is_inserted, obstacle] =
            is_finite(point) ? inserter_.insert(point, corner / 3) : Inserter::Outcome{};
        if (is_inserted) inspect_all(inserter_.fan());
        return is_inserted || (obstacle != no_index && try_to_clear(corner, obstacle));
    }

    [[nodiscard]] bool try_to_clear(Index corner, Index obstacle) {
        const Triple vertices = draft_.triangles[corner / 3];
        if (is_minute(obstacle) || !splitter_.split(obstacle)) return false;
        if (draft_.triangles[corner / 3] == vertices) inspect(corner / 3);
        inspect_all(splitter_.changed());
        return true;
    }

    void inspect_all(std::span<const Index> corners) {
        for (const Index corner : corners) inspect(corner / 3);
    }

    Draft& draft_;
    const MeshOptions& options_;
    Vector2 min_angle_;
    Splitter splitter_;
    Inserter inserter_;
    BadTriangles waiting_;
    bool has_given_up_ = false;
};

Wide area_of(const Draft& draft) {
    Wide doubled = 0;
    for (const auto [a, b, c] : draft.triangles) {
        doubled +=
            cross(between(draft.points[a], draft.points[b]), between(draft.points[a], draft.points[c]));
    }
    return doubled / 2;
}

void constrain_boundary(Draft& draft) {
    for (Index corner = 0; corner < draft.corner_count(); ++corner) {
        if (draft.facing(corner) != no_index || draft.constraint(corner) != no_index) continue;
        draft.add_edge(corner);
        draft.sources.push_back({});
    }
}

}  // namespace

Buffer<Index> refine(Draft& draft, const MeshOptions& options, Job& job, double until) {
    const Wide equilateral = std::numbers::sqrt3_v<Wide> / 4 * options.max_edge * options.max_edge;
    const Wide least = std::max<Wide>(area_of(draft) / std::min<Wide>(options.max_area, equilateral),
                                      draft.triangles.size());
    if (least > options.max_triangles) Refiner::refuse_size(options);
    constrain_boundary(draft);

    // Memory that is never touched costs nothing, and growing would need it twice.
    const std::size_t expected = std::min(static_cast<std::size_t>(2 * least), options.max_triangles);
    for (Buffer<Triple>* const array : {&draft.triangles, &draft.facings, &draft.constraints})
        array->reserve(expected);
    draft.points.reserve(draft.points.size() + expected / 2);

    job.begin_stage(until, expected);
    Refiner refiner(draft, options);
    refiner.run(expected, job);
    return refiner.finish(job);
}

}  // namespace planum::detail
