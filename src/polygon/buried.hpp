#pragma once

#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>

#include "core/job.hpp"
#include "subdivision/shape_range.hpp"

namespace planum::detail {

/// The shapes, less many of those that lie deep inside the union of the others. The union is the same.
///
/// A union's sweep would spend its time on their crossings. Merging neighbours in a cascade would save that
/// too, but it rounds at every level, so here the cascade only decides what to leave out.
[[nodiscard]] Shapes without_buried(ShapeRange shapes, FillRule fill, Job& job);

}  // namespace planum::detail
