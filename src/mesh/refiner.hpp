#pragma once

#include <planum/mesh/quality_mesh.hpp>

#include "delaunay/draft.hpp"

namespace planum::detail {

/// Refines a draft until its triangles meet the options' bounds, and returns those that are still thin. Takes
/// the job's progress up to `until`.
[[nodiscard]] Buffer<Index> refine(Draft& draft, const MeshOptions& options, Job& job, double until);

}  // namespace planum::detail
