#pragma once

#include <array>
#include <span>
#include <utility>

#include <planum/core/buffer.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>

namespace planum {

/// Triangles on shared points.
class Triangles {
public:
    /// The arrays behind the accessors of the same names, for code that builds or stores triangles.
    struct Arrays {
        Buffer<Point2> points{};
        Buffer<std::array<Index, 3>> triangles{};
        Buffer<Index> shapes{};

        friend bool operator==(const Arrays&, const Arrays&) = default;
    };

    Triangles() = default;

    /// Takes the arrays on trust.
    explicit Triangles(Arrays arrays) : arrays_(std::move(arrays)) {}

    [[nodiscard]] const Arrays& arrays() const { return arrays_; }

    [[nodiscard]] std::span<const Point2> points() const { return arrays_.points; }

    /// Each triangle's vertices, counterclockwise. None is flat.
    [[nodiscard]] std::span<const std::array<Index, 3>> triangles() const { return arrays_.triangles; }

    /// After `triangulate_each`, the shape of each triangle, ascending. Otherwise empty.
    [[nodiscard]] std::span<const Index> shapes() const { return arrays_.shapes; }

    friend bool operator==(const Triangles&, const Triangles&) = default;

private:
    Arrays arrays_;
};

}  // namespace planum
