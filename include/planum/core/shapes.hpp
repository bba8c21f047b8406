#pragma once

#include <cstddef>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include <planum/core/buffer.hpp>
#include <planum/core/jagged.hpp>
#include <planum/core/point.hpp>
#include <planum/core/polygon.hpp>

namespace planum {

/// Consecutive positions in a list.
using Positions = std::ranges::iota_view<std::size_t, std::size_t>;

/// A list of shapes in flat arrays. A shape is any number of polygons, valid or not.
///
/// A ring, a polygon or a multipolygon converts to a list of one shape, and a vector of either of the last
/// two to one shape for each. So they can be passed wherever a function takes `Shapes`. A ring may repeat
/// points, and its first point at its end.
class Shapes {
public:
    /// The arrays behind the accessors. Each list of starts rises from 0, and ends with the total.
    struct Arrays {
        Jagged<Point2> rings{};
        Buffer<std::size_t> ring_starts = {0};
        Buffer<std::size_t> polygon_starts = {0};

        friend bool operator==(const Arrays&, const Arrays&) = default;
    };

    Shapes() = default;
    Shapes(const Ring& ring);
    Shapes(const Polygon& polygon);
    Shapes(const MultiPolygon& shape);
    Shapes(const std::vector<Polygon>& shapes);
    Shapes(const std::vector<MultiPolygon>& shapes);

    /// Takes the arrays on trust.
    explicit Shapes(Arrays arrays) : arrays_(std::move(arrays)) {}

    [[nodiscard]] const Arrays& arrays() const { return arrays_; }

    /// The number of shapes.
    [[nodiscard]] std::size_t size() const { return arrays_.polygon_starts.size() - 1; }
    [[nodiscard]] bool empty() const { return size() == 0; }

    /// A copy of one shape.
    [[nodiscard]] MultiPolygon operator[](std::size_t shape) const;

    /// The rings of all the shapes, in order.
    [[nodiscard]] const Jagged<Point2>& rings() const { return arrays_.rings; }

    [[nodiscard]] Positions polygons_of(std::size_t shape) const {
        return Positions(arrays_.polygon_starts[shape], arrays_.polygon_starts[shape + 1]);
    }

    /// The shell, and then the holes.
    [[nodiscard]] Positions rings_of_polygon(std::size_t polygon) const {
        return Positions(arrays_.ring_starts[polygon], arrays_.ring_starts[polygon + 1]);
    }

    [[nodiscard]] Positions rings_of_shape(std::size_t shape) const {
        return Positions(arrays_.ring_starts[arrays_.polygon_starts[shape]],
                         arrays_.ring_starts[arrays_.polygon_starts[shape + 1]]);
    }

    /// Adds a shape.
    void push_back(std::span<const Polygon> shape);

    /// Adds all the shapes of another list.
    void append(const Shapes& more);

    friend bool operator==(const Shapes&, const Shapes&) = default;

private:
    Arrays arrays_;
};

}  // namespace planum
