#pragma once

#include <span>

#include <planum/io/geometry_builder.hpp>
#include <planum/io/read.hpp>

#include "io/model/axes.hpp"

namespace planum::io::detail {

/// A `GeometryBuilder` for the readers of shapes.
class ShapeBuilder : public GeometryBuilder {
public:
    explicit ShapeBuilder(const ReadOptions& options) : axes_(options.columns) {}

    /// Adds the coordinates that the options choose, which must be finite.
    void add_chosen(std::span<const double> vertex) { add_vertex(axes_.pick(vertex)); }

private:
    Axes axes_;
};

}  // namespace planum::io::detail
