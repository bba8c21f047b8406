#include <algorithm>
#include <utility>
#include <vector>

#include <planum/exact/area.hpp>
#include <planum/polygon/check.hpp>
#include <planum/polygon/validate.hpp>

#include "core/checking.hpp"
#include "core/point_text.hpp"
#include "core/validate.hpp"
#include "exact/allowance.hpp"
#include "exact/kernel.hpp"
#include "exact/lattice.hpp"
#include "polygon/probes.hpp"
#include "subdivision/box_scan.hpp"

namespace planum {
namespace {

using namespace detail;

/// The edges that have length. Their shapes are numbered through the result, which is 0, and both operands.
struct Edges {
    std::vector<Segment2> segments;
    std::vector<Index> shapes;
    Index shape_count = 0;

    void add(const Shapes& list) {
        for (std::size_t shape = 0; shape < list.size(); ++shape, ++shape_count) {
            for (const std::size_t position : list.rings_of_shape(shape)) {
                const std::span<const Point2> ring = list.rings()[position];
                for (std::size_t i = 0, before = ring.size() - 1; i < ring.size(); before = i++) {
                    if (ring[before] != ring[i]) segments.push_back({ring[before], ring[i]});
                }
            }
            shapes.resize(segments.size(), shape_count);
        }
    }
};

/// Compares the result with the operands at any point, by the edges that pass straight below it.
class Referee {
public:
    Referee(BooleanOperation operation, const Edges& edges, std::size_t first_of_b,
            const BooleanOptions& options)
        : operation_(operation),
          fill_(options.fill),
          first_of_b_(first_of_b),
          shape_count_(edges.shape_count) {
        for (std::size_t i = 0; i < edges.segments.size(); ++i) {
            const Segment2& segment = edges.segments[i];
            const double reach = edges.shapes[i] == 0 ? 0 : exact::allowance(segment, options.grid);
            const auto [min, max] = box_of(segment);
            const Box2 box = {{min.x - reach, min.y - reach}, {max.x + reach, max.y + reach}};
            edges_.push_back({box, segment, reach, edges.shapes[i]});
        }
        std::ranges::sort(edges_, {}, [](const Edge& edge) { return edge.box.min.x; });
    }

    /// The probes must be sorted.
    void check(std::span<const Point2> probes, Job& job) const {
        std::vector<Edge> column;
        std::vector<int> windings(shape_count_);
        auto next = edges_.begin();
        for (std::size_t i = 0; i < probes.size(); ++i) {
            const Point2 probe = probes[i];
            if (i % 64 == 0) {
                job.advance();
                std::erase_if(column, [&](const Edge& edge) { return edge.box.max.x < probe.x; });
            }
            for (; next != edges_.end() && next->box.min.x <= probe.x; ++next) {
                if (next->box.max.x >= probe.x) column.push_back(*next);
            }
            check(probe, column, windings);
        }
    }

private:
    struct Edge {
        /// With the reach on all sides.
        Box2 box;
        Segment2 segment;
        double reach;
        Index shape;
    };

    /// What the edge adds to its shape's winding number about a point.
    static int winding_step(const Edge& edge, Point2 point) {
        const auto [from, to] = edge.segment;
        const int rightward = static_cast<int>(to.x > point.x) - static_cast<int>(from.x > point.x);
        const bool is_below =
            point.y > edge.box.max.y ||
            (rightward != 0 && static_cast<int>(exact::side_of(edge.segment, point)) == rightward);
        return is_below ? rightward : 0;
    }

    /// `windings` has a zero for each shape, and is left so.
    void check(Point2 probe, std::span<const Edge> column, std::vector<int>& windings) const {
        bool is_judged = true;
        for (const Edge& edge : column) {
            if (probe.y < edge.box.min.y) continue;
            windings[edge.shape] += winding_step(edge, probe);
            if (edge.shape != 0 && edge.box.contains(probe)) {
                is_judged = is_judged && !exact::is_line_within(edge.segment, probe, edge.reach);
            }
        }
        const int of_result = std::exchange(windings[0], 0);
        bool in_a = false;
        bool in_b = false;
        for (const Edge& edge : column) {
            if (is_filled(std::exchange(windings[edge.shape], 0), fill_))
                (edge.shape < first_of_b_ ? in_a : in_b) = true;
        }
        const bool is_wanted = keeps(in_a, in_b);
        if (is_judged && of_result != static_cast<int>(is_wanted)) {
            fail("the result should ", is_wanted ? "cover " : "not cover ", text_of(probe));
        }
    }

    [[nodiscard]] bool keeps(bool in_a, bool in_b) const {
        switch (operation_) {
            case BooleanOperation::union_of: return in_a || in_b;
            case BooleanOperation::intersection: return in_a && in_b;
            case BooleanOperation::difference: return in_a && !in_b;
            case BooleanOperation::symmetric_difference: break;
        }
        return in_a != in_b;
    }

    BooleanOperation operation_;
    FillRule fill_;
    std::size_t first_of_b_;
    std::size_t shape_count_;
    std::vector<Edge> edges_;
};

void check_rings(const MultiPolygon& result) {
    for (std::size_t i = 0; i < result.size(); ++i) {
        const auto runs = [&](const Ring& ring, Sign way) {
            expect(std::ranges::all_of(ring, is_finite), "polygon ", i, " is not finite");
            return area_sign(ring) == way;
        };
        expect(runs(result[i].shell, Sign::positive), "the shell of polygon ", i,
               " does not run counterclockwise");
        for (const Ring& hole : result[i].holes) {
            expect(runs(hole, Sign::negative), "a hole of polygon ", i, " does not run clockwise");
        }
    }
}

void check_edges_only_touch(std::span<const Segment2> edges, Job& job, double until) {
    for_each_box_pair(edges, job, until, [&](Index a, Index b) {
        const Contact contact = exact::contact(edges[a], edges[b]);
        if (contact == Contact::disjoint || contact == Contact::touching) return;
        fail("the edges from ", text_of(edges[a].from), " and ", text_of(edges[b].from),
             contact == Contact::crossing ? " cross" : " overlap");
    });
}

}  // namespace

Verdict check_boolean(BooleanOperation operation, const Shapes& a, const Shapes& b,
                      const MultiPolygon& result, const BooleanOptions& options) {
    return judge(options.context, [&](Job& job) {
        const exact::Lattice lattice(options.grid);
        require_valid(a);
        require_valid(b);

        check_rings(result);
        const Shapes answer = result;
        Edges edges;
        edges.add(answer);
        check_edges_only_touch(edges.segments, job, 0.1);
        for (const Problem& problem : validate(answer, {.context = job.delegate(0.15)}))
            fail(problem.message);

        edges.add(a);
        edges.add(b);
        const std::vector<Point2> probes = probes_beside(edges.segments, options.grid, job, 0.5);
        const Referee referee(operation, edges, 1 + a.size(), options);
        job.begin_stage(1, probes.size());
        job.for_blocks(probes.size(), [&](std::size_t begin, std::size_t end) {
            referee.check(std::span(probes).subspan(begin, end - begin), job);
        });

        for (const Point2 corner : answer.rings().values()) {
            if (lattice.nearest(corner) != corner)
                fail("the corner ", text_of(corner), " is not on the grid");
        }
    });
}

}  // namespace planum
