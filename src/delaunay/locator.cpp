#include <algorithm>

#include <planum/core/error.hpp>
#include <planum/delaunay/delaunay.hpp>
#include <planum/delaunay/locator.hpp>

#include "core/job.hpp"
#include "core/random.hpp"
#include "core/validate.hpp"
#include "exact/kernel.hpp"

namespace planum {
namespace {

using namespace detail;

/// One in so many vertices is in the next level too.
constexpr Index sampling_ratio = 16;

/// The triangulation of all the points, or of a sample of the level below.
struct Level {
    Buffer<Point2> points;
    Triangulation mesh;
    Buffer<Index> row_below{};
    Buffer<Index> lowest_triangle{};  // For each vertex.

    /// The end of a walk: the triangle that holds the query, or one with a hull edge that it is beyond.
    struct Stop {
        Index triangle;
        std::array<Sign, 3> sides;  // Of the query, from the edge opposite each vertex.
    };

    /// In a Delaunay triangulation, stepping across any edge that hides the query never runs in a circle.
    [[nodiscard]] Stop walk(Index start, Point2 query) const {
        for (Index triangle = start;;) {
            const auto& [a, b, c] = mesh.triangles()[triangle];
            const std::array sides = {exact::orientation(points[b], points[c], query),
                                      exact::orientation(points[c], points[a], query),
                                      exact::orientation(points[a], points[b], query)};
            const auto* const exit = std::ranges::find(sides, Sign::negative);
            const Index next =
                exit == sides.end() ? no_index : mesh.neighbors()[triangle][exit - sides.begin()];
            if (next == no_index) return {triangle, sides};
            triangle = next;
        }
    }

    [[nodiscard]] Index nearest_corner(Index triangle, Point2 query) const {
        return std::ranges::min(mesh.triangles()[triangle], [&](Index a, Index b) {
            return exact::compare_distances(points[a], query, points[b], query) == Sign::negative;
        });
    }
};

/// Fills in the level's `lowest_triangle`, and returns the rows of the next level.
Buffer<Index> index_and_sample(Level& level, Job& job) {
    level.lowest_triangle.assign(level.points.size(), no_index);
    Buffer<Index> degrees(level.points.size(), 0);
    job.in_order(level.mesh.triangles().size(), [&](std::size_t triangle) {
        for (const Index vertex : level.mesh.triangles()[triangle]) {
            if (degrees[vertex]++ == 0) level.lowest_triangle[vertex] = static_cast<Index>(triangle);
        }
    });

    // A walk may have to go around the vertex that it starts from, so the hub of a wheel is left out.
    constexpr Index highest_degree = 32;
    Random random(level.points.size());
    Buffer<Index> sample;
    for (Index row = 0; row < degrees.size(); ++row) {
        if (degrees[row] > 0 && degrees[row] <= highest_degree && random.below(sampling_ratio) == 0)
            sample.push_back(row);
    }
    return sample;
}

}  // namespace

class TriangleLocator::Hierarchy {
public:
    Hierarchy(std::span<const Point2> points, const Triangulation& mesh, Job& job) {
        double progress = 0.5;
        for (Level level = {{points.begin(), points.end()}, mesh}; !level.mesh.triangles().empty();) {
            job.begin_stage(progress, level.mesh.triangles().size());
            Buffer<Index> rows = index_and_sample(level, job);
            Buffer<Point2> sample(rows.size());
            std::ranges::transform(rows, sample.begin(), [&](Index row) { return level.points[row]; });
            levels_.push_back(std::move(level));

            progress = (progress + 1) / 2;
            Triangulation coarser = delaunay(sample, {.context = job.delegate(progress)});
            level = {std::move(sample), std::move(coarser), std::move(rows)};
        }
    }

    [[nodiscard]] Index locate(Point2 query) const {
        if (levels_.empty()) return no_index;
        Index start = 0;
        for (std::size_t i = levels_.size() - 1; i > 0; --i) {
            const Index vertex = levels_[i].nearest_corner(levels_[i].walk(start, query).triangle, query);
            start = levels_[i - 1].lowest_triangle[levels_[i].row_below[vertex]];
        }

        const Level& all = levels_.front();
        const auto [triangle, sides] = all.walk(start, query);
        if (std::ranges::count(sides, Sign::negative) > 0) return no_index;
        const auto first = [&](Sign sign) { return std::ranges::find(sides, sign) - sides.begin(); };
        switch (std::ranges::count(sides, Sign::zero)) {
            case 1: return std::min(triangle, all.mesh.neighbors()[triangle][first(Sign::zero)]);
            case 2: return all.lowest_triangle[all.mesh.triangles()[triangle][first(Sign::positive)]];
            default: return triangle;
        }
    }

private:
    std::vector<Level> levels_;
};

TriangleLocator::TriangleLocator(std::span<const Point2> points, const Triangulation& mesh,
                                 const LocateOptions& options) {
    Job job(options.context);
    require_finite(points);
    if (mesh.vertex_of_row().size() != points.size()) throw InvalidInput("the mesh is of other points");
    hierarchy_ = std::make_shared<const Hierarchy>(points, mesh, job);
    job.finish();
}

Index TriangleLocator::locate(Point2 query) const {
    require_finite({&query, 1});
    return in_standard_float_mode([&] { return hierarchy_->locate(query); });
}

std::vector<Index> TriangleLocator::locate(std::span<const Point2> queries,
                                           const LocateOptions& options) const {
    Job job(options.context);
    require_within_limit(queries.size());
    require_finite(queries);
    std::vector<Index> triangles(queries.size());
    job.begin_stage(1, queries.size());
    job.for_blocks(queries.size(), [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i) {
            triangles[i] = hierarchy_->locate(queries[i]);
            if (i % 256 == 255) job.advance();
        }
    });
    job.finish();
    return triangles;
}

}  // namespace planum
