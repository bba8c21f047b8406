#pragma once

#include <span>

#include <planum/delaunay/triangulation.hpp>

#include "core/job.hpp"
#include "core/point_sort.hpp"
#include "delaunay/corners.hpp"

namespace planum::detail {

/// The Delaunay triangulation of points in spatial order. Its triangles name positions in that order, its
/// neighbours are facing corners, and its hull names rows. Each point counts as a unit of the job's stage.
[[nodiscard]] Triangulation::Arrays triangulate_sorted(const SortedPoints& sorted, Job& job);

/// Each triangle counts as a unit of the job's stage.
void rename_vertices(std::span<Triple> triangles, std::span<const Index> names, Job& job);

}  // namespace planum::detail
