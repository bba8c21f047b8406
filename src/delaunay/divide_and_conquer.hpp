#pragma once

#include "core/job.hpp"
#include "core/point_sort.hpp"
#include "delaunay/corner_table.hpp"

namespace planum::detail {

/// Fills a mesh of 2n - 2 triangles with the Delaunay triangulation of n >= 2 points in spatial order, by
/// merging up their kd-tree. Returns the boundary edge that leaves the lexicographically smallest vertex.
/// Each point counts as a unit of the job's stage.
[[nodiscard]] Ghost divide_and_conquer(const SortedPoints& sorted, CornerTable mesh, Job& job);

}  // namespace planum::detail
