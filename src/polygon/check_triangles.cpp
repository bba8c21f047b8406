// Counterclockwise triangles cover each place as often as their unmatched edges wind around it. So they tile
// a valid region if those edges are its boundary.

#include <algorithm>
#include <array>
#include <vector>

#include <planum/polygon/check.hpp>

#include "core/checking.hpp"
#include "core/point_text.hpp"
#include "core/validate.hpp"
#include "delaunay/corners.hpp"
#include "exact/kernel.hpp"

namespace planum {
namespace {

using namespace detail;

void check_tiling(const Shapes& shapes, std::span<const Point2> points, std::span<const Triple> triangles,
                  FillRule fill, const Context& context) {
    const MultiPolygon region = union_of(shapes, {.fill = fill, .context = context});
    const Verdict of_region =
        check_boolean(BooleanOperation::union_of, shapes, {}, region, {.fill = fill, .context = context});
    expect(static_cast<bool>(of_region), of_region.problem);

    // With the boundary reversed, each edge must come as often in one direction as in the other.
    using Ends = std::array<Point2, 2>;
    std::array<std::vector<Ends>, 2> by_direction;
    const auto add = [&](Point2 from, Point2 to) {
        by_direction[from < to ? 0 : 1].push_back({std::min(from, to), std::max(from, to)});
    };
    for (const auto [a, b, c] : triangles) {
        expect(std::max({a, b, c}) < points.size(), "a triangle names no point");
        if (exact::orientation(points[a], points[b], points[c]) != Sign::positive)
            fail("a triangle at ", text_of(points[a]), " is flat or clockwise");
        add(points[a], points[b]);
        add(points[b], points[c]);
        add(points[c], points[a]);
        Job::poll_current();
    }
    const Shapes boundary = region;
    for (const std::span<const Point2> ring : boundary.rings()) {
        for (std::size_t i = 0, before = ring.size() - 1; i < ring.size(); before = i++)
            add(ring[i], ring[before]);
    }
    for (std::vector<Ends>& edges : by_direction) std::ranges::sort(edges);
    std::vector<Ends> unmatched;
    std::ranges::set_symmetric_difference(by_direction[0], by_direction[1], std::back_inserter(unmatched));
    if (!unmatched.empty())
        fail("the triangles do not fit the shapes at the edge from ", text_of(unmatched[0][0]));
}

}  // namespace

Verdict check_triangulation(const Shapes& shapes, const Triangles& result,
                            const TriangulateOptions& options) {
    return judge(options.context, [&](Job& job) {
        require_valid(shapes);
        require_finite(result.points());
        const std::span<const Index> owners = result.shapes();
        if (owners.empty())
            return check_tiling(shapes, result.points(), result.triangles(), options.fill, job.delegate(1));

        expect(owners.size() == result.triangles().size() && std::ranges::is_sorted(owners) &&
                   owners.back() < shapes.size(),
               "the triangles' shapes are out of order or out of range");
        job.begin_stage(1, shapes.size());
        for (Index shape = 0; shape < shapes.size(); ++shape, job.advance(1)) {
            const auto own = std::ranges::equal_range(owners, shape);
            check_tiling(shapes[shape], result.points(),
                         result.triangles().subspan(own.begin() - owners.begin(), own.size()), options.fill,
                         {.threads = options.context.threads, .cancel = options.context.cancel});
        }
    });
}

}  // namespace planum
