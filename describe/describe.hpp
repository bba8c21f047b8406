#pragma once

#include <span>

#include <planum/delaunay/triangulation.hpp>
#include <planum/io.hpp>
#include <planum/voronoi/cells.hpp>
#include <planum/voronoi/diagram.hpp>

// Each result as a document, so that the command and the Python package write the same files. A document
// has only the content that is wanted, and may view the input and the result, which must outlive it.

namespace planum::describe {

[[nodiscard]] io::Document hull(const io::PointItems& input, std::span<const Index> corners,
                                io::Content wanted);

[[nodiscard]] io::Document triangulation(const io::PointItems& input, const Triangulation& mesh,
                                         io::Content wanted);

[[nodiscard]] io::Document cells(const io::PointItems& input, const VoronoiCells& cells, const Box2& clip,
                                 io::Content wanted);

/// Values only, since no format of shapes holds a ray.
[[nodiscard]] io::Document diagram(const io::PointItems& input, const VoronoiDiagram& diagram);

}  // namespace planum::describe
