#pragma once

#include <span>

#include "core/job.hpp"
#include "delaunay/corner_mesh.hpp"

// The classic ways to the Delaunay triangles of distinct points in lexicographic order. Each point counts as
// a unit of the job's stage.

namespace planum::detail {

[[nodiscard]] Buffer<Triple> by_random_insertion(std::span<const Point2> points, Job& job);
[[nodiscard]] Buffer<Triple> by_fortunes_sweep(std::span<const Point2> points, Job& job);
[[nodiscard]] Buffer<Triple> by_lawsons_flips(std::span<const Point2> points, Job& job);

/// Lawson's flips, from any triangulation.
void flip_all(CornerMesh& mesh, Job& job);

}  // namespace planum::detail
