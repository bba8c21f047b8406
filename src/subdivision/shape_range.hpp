#pragma once

#include <cstddef>
#include <span>

#include <planum/core/shapes.hpp>

#include "subdivision/edge_set.hpp"

namespace planum::detail {

/// Some consecutive shapes of a list.
class ShapeRange {
public:
    /// No shapes.
    ShapeRange() = default;

    ShapeRange(const Shapes& all) : shapes_(&all), end_(all.size()) {}
    ShapeRange(const Shapes& all, std::size_t only) : shapes_(&all), begin_(only), end_(only + 1) {}

    [[nodiscard]] std::size_t size() const { return end_ - begin_; }

    [[nodiscard]] ShapeRange operator[](std::size_t shape) const { return {*shapes_, begin_ + shape}; }

    /// The polygons of the first shape.
    [[nodiscard]] MultiPolygon copy() const { return (*shapes_)[begin_]; }

    /// Calls `visit(ring_count)` for each polygon.
    template <class Visit>
    void for_each_polygon(const Visit& visit) const {
        for (std::size_t shape = begin_; shape < end_; ++shape) {
            for (const std::size_t polygon : shapes_->polygons_of(shape))
                visit(shapes_->rings_of_polygon(polygon).size());
        }
    }

    /// Those of all the rings.
    [[nodiscard]] std::span<const Point2> points() const {
        if (size() == 0) return {};
        const auto start = [&](std::size_t shape) {
            const Shapes::Arrays& arrays = shapes_->arrays();
            return arrays.rings.offsets()[arrays.ring_starts[arrays.polygon_starts[shape]]];
        };
        return shapes_->rings().values().subspan(start(begin_), start(end_) - start(begin_));
    }

    /// Whether it is one shape of one ring.
    [[nodiscard]] bool is_one_ring() const {
        return size() == 1 && shapes_->rings_of_shape(begin_).size() == 1;
    }

    /// Calls `visit(ring, shape)`, counting shapes from the start of the range.
    template <class Visit>
    void for_each_ring(const Visit& visit) const {
        for (std::size_t shape = begin_; shape < end_; ++shape) {
            for (const std::size_t ring : shapes_->rings_of_shape(shape))
                visit(shapes_->rings()[ring], shape - begin_);
        }
    }

    /// The sources of their edges are the shapes, numbered from `first_source`.
    void add_to(EdgeSetBuilder& builder, std::size_t first_source) const {
        for_each_ring([&](std::span<const Point2> ring, std::size_t shape) {
            builder.add_ring(ring, first_source + shape);
        });
    }

private:
    const Shapes* shapes_ = nullptr;
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
};

/// The source of an edge is its shape, with those of `b` numbered after those of `a`.
[[nodiscard]] inline EdgeSet edges_of(ShapeRange a, ShapeRange b, Job& job, double until) {
    EdgeSetBuilder builder(a.points().size() + b.points().size());
    a.add_to(builder, 0);
    b.add_to(builder, a.size());
    return std::move(builder).finish(job, until);
}

}  // namespace planum::detail
