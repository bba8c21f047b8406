#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>
#include <planum/delaunay/triangulation.hpp>

namespace planum {

struct LocateOptions {
    Context context{};
};

/// Finds the triangles of a triangulation that hold query points, exactly.
///
/// It walks through the triangulations of ever larger random samples (Devillers' hierarchy), which usually
/// takes O(log n) steps. Where walks prove long or run into a hole, it builds a segment tree of O(n log n)
/// space, so m queries take O((n + m) log^2 n) time on any mesh. Many threads may query it at once, and its
/// copies share their data.
class TriangleLocator {
public:
    /// `mesh` must be `delaunay(points)`. It copies both. O(n log n) time, O(n) space.
    /// @throws InvalidInput if the mesh is of another number of points.
    TriangleLocator(std::span<const Point2> points, const Triangulation& mesh,
                    const LocateOptions& options = {});

    /// For any counterclockwise triangles that meet edge to edge and do not overlap.
    /// @throws InvalidInput for the first that names no point, is not counterclockwise, or overlaps at an
    /// edge.
    TriangleLocator(std::span<const Point2> points, std::span<const std::array<Index, 3>> triangles,
                    const LocateOptions& options = {});

    /// The lowest triangle that holds the point, boundary included, or `no_index` if there is none.
    /// @throws InvalidInput if a coordinate is not finite.
    [[nodiscard]] Index locate(Point2 query) const;

    /// The same for each query.
    [[nodiscard]] std::vector<Index> locate(std::span<const Point2> queries,
                                            const LocateOptions& options = {}) const;

private:
    class Hierarchy;

    std::shared_ptr<const Hierarchy> hierarchy_;
};

}  // namespace planum
