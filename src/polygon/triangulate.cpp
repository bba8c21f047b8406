#include <algorithm>
#include <utility>

#include <planum/polygon/triangulate.hpp>

#include "core/validate.hpp"
#include "delaunay/corner_mesh.hpp"
#include "polygon/cut_region.hpp"
#include "polygon/each.hpp"
#include "polygon/ear_clipper.hpp"
#include "polygon/small_ring.hpp"

namespace planum {
namespace {

using namespace detail;

/// Gathers the triangles of some shapes of a list. Its added points are numbered after all the list's points.
class Collector {
public:
    Collector(const Shapes& all, const TriangulateOptions& options)
        : input_(all.rings().values()), options_(options) {}

    void add(ShapeRange shapes, Job& job) {
        if (shapes.points().empty()) return;
        const auto first_row = static_cast<Index>(shapes.points().data() - input_.data());
        if (options_.algorithm == TriangulateAlgorithm::automatic && shapes.is_one_ring() &&
            try_small(shapes.points(), first_row))
            return;

        CutRegion region = CutRegion::of(shapes, options_.fill, job, 0.7);
        for (std::size_t vertex = 0; vertex < region.rows.size(); ++vertex) {
            Index& row = region.rows[vertex];
            row = row == no_index ? add_point(region.points[vertex]) : first_row + row;
        }
        Buffer<Triple> triangles = triangles_of(region, job);
        for (Index& vertex : flat(triangles)) vertex = region.rows[vertex];
        if (found.triangles.empty()) {
            found.triangles = std::move(triangles);
        } else {
            found.triangles.insert(found.triangles.end(), triangles.begin(), triangles.end());
        }
    }

    Triangles::Arrays found;

private:
    [[nodiscard]] bool try_small(std::span<const Point2> points, Index first_row) {
        SmallRing ring;
        if (!ring.assign(points, points.front()) ||
            !std::ranges::equal(ring.corners(), points.first(ring.size())))
            return false;
        if (!is_filled(static_cast<int>(ring.orientation()), options_.fill)) return true;
        EarClipper(ring.corners(), ring.orientation()).run([&](Triple ear) {
            found.triangles.push_back({first_row + ear[0], first_row + ear[1], first_row + ear[2]});
        });
        return true;
    }

    [[nodiscard]] Buffer<Triple> triangles_of(const CutRegion& region, Job& job) const {
        if (options_.algorithm == TriangulateAlgorithm::ear_clipping) return region.ears(job, 1);
        if (options_.algorithm == TriangulateAlgorithm::delaunay) return region.delaunay_triangles(job, 1);
        return region.monotone_triangles(job, 1);
    }

    Index add_point(Point2 point) {
        found.points.push_back(point);
        require_within_limit(input_.size() + found.points.size());
        return static_cast<Index>(input_.size() + found.points.size() - 1);
    }

    std::span<const Point2> input_;
    const TriangulateOptions& options_;
};

Triangles joined(std::span<const Point2> input, std::span<Collector> parts, Job& job) {
    Triangles::Arrays all = {.points = {input.begin(), input.end()}};
    std::size_t count = 0;
    for (const Collector& part : parts) count += part.found.triangles.size();
    all.triangles.reserve(count);
    for (Collector& part : parts) {
        auto [points, triangles, shapes] = std::exchange(part.found, {});
        const auto shift = static_cast<Index>(all.points.size() - input.size());
        for (Index& vertex : flat(triangles)) vertex += vertex < input.size() ? 0 : shift;
        require_within_limit(all.points.size() + points.size());
        all.points.insert(all.points.end(), points.begin(), points.end());
        all.triangles.insert(all.triangles.end(), triangles.begin(), triangles.end());
        all.shapes.insert(all.shapes.end(), shapes.begin(), shapes.end());
        job.advance();
    }
    job.finish();
    return Triangles(std::move(all));
}

}  // namespace

Triangles triangulate(const Shapes& shapes, const TriangulateOptions& options) {
    Job job(options.context);
    require_valid(shapes);
    Collector collector(shapes, options);
    collector.add(shapes, job);
    return joined(shapes.rings().values(), {&collector, 1}, job);
}

Triangles triangulate_each(const Shapes& shapes, const TriangulateOptions& options) {
    Job job(options.context);
    require_valid(shapes);
    const Batches batches = batches_of(shapes);
    std::vector<Collector> parts(batches.size(), {shapes, options});
    batches.run(job, [&](std::size_t batch, std::size_t shape, Job& own_job) {
        parts[batch].add({shapes, shape}, own_job);
        parts[batch].found.shapes.resize(parts[batch].found.triangles.size(), static_cast<Index>(shape));
    });
    return joined(shapes.rings().values(), parts, job);
}

std::vector<IndexPair> dual_graph(std::span<const Triple> triangles, const Context& context) {
    Job job(context);
    const std::size_t vertex_count =
        triangles.empty() ? 0 : std::size_t{std::ranges::max(flat(triangles))} + 1;
    require_within_limit(std::max(vertex_count, triangles.size() / 2));
    Buffer<Triple> neighbors = to_neighbors(find_facings(triangles, vertex_count, job), job);
    std::vector<IndexPair> pairs;
    for (Index triangle = 0; triangle < neighbors.size(); ++triangle) {
        std::ranges::sort(neighbors[triangle]);
        for (const Index neighbor : neighbors[triangle]) {
            if (neighbor != no_index && triangle < neighbor) pairs.push_back({triangle, neighbor});
        }
    }
    job.finish();
    return pairs;
}

}  // namespace planum
