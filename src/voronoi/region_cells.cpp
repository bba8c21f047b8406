#include <algorithm>

#include <planum/polygon/boolean.hpp>
#include <planum/subdivision/overlay.hpp>
#include <planum/voronoi/cells.hpp>
#include <planum/voronoi/region_cells.hpp>

#include "core/bounds.hpp"
#include "core/jagged_build.hpp"
#include "core/validate.hpp"

namespace planum {
namespace {

using namespace detail;

/// A shape for each row, empty where an earlier row stands for it.
Shapes map_of(const VoronoiCells& cells) {
    Shapes::Arrays map = {.rings = cells.arrays().corners};
    for (std::size_t row = 1; row <= cells.size(); ++row) {
        map.ring_starts.push_back(row);
        map.polygon_starts.push_back(row);
    }
    return Shapes(std::move(map));
}

}  // namespace

Shapes voronoi_cells_in(std::span<const Point2> points, const Shapes& region,
                        const RegionCellsOptions& options) {
    Job job(options.context);
    require_finite(points);
    const Shapes land = union_of(region, {.fill = options.fill, .context = job.delegate(0.1)});
    const Box2 box = land.rings().empty() ? Box2{} : bounds_of(land.rings().values());
    const VoronoiCells cells = voronoi_cells(points, box, {.context = job.delegate(0.3)});
    const Overlay cut = overlay(map_of(cells), land, {.context = job.delegate(0.9)});

    const Shapes pieces = cut.subdivision.polygons();
    const Jagged<Index> faces_of_site = group_by_key<Index>(points.size(), [&](const auto& add) {
        for (Index face = 0; face < pieces.size(); ++face) {
            if (cut.second[face].empty()) continue;
            for (const Index site : cut.first[face]) add(site, face);
        }
    });

    Shapes result;
    job.begin_stage(1, points.size());
    job.in_order(points.size(), [&](std::size_t row) {
        const std::span<const Index> faces = faces_of_site[cells.site_of_row()[row]];
        MultiPolygon cell;
        for (const Index face : faces) cell.push_back(std::move(pieces[face].front()));
        // Rounded cells can overlap by a hair, and then the faces of one may share edges.
        const bool is_split =
            std::ranges::any_of(faces, [&](Index face) { return cut.first[face].size() > 1; });
        result.push_back(is_split ? union_of(cell, {.context = {.threads = 1}}) : cell);
    });
    job.finish();
    return result;
}

}  // namespace planum
