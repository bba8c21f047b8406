#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include <planum/core/box.hpp>
#include <planum/core/point.hpp>
#include <planum/io/column.hpp>
#include <planum/io/geometry.hpp>
#include <planum/io/layer.hpp>

namespace planum::io {

/// A key of a JSON object. A `Column` is a list, a `Geometry` is the list of all its parts' coordinates, and
/// further values are a nested object.
struct Value {
    std::string name;
    std::variant<std::int64_t, double, bool, std::string, Column, Geometry, std::vector<Value>> content;
};

/// A result, in no format yet. It needs only the part that the format's `Content` asks for.
struct Document {
    std::vector<Value> values{};

    /// A picture draws them in order, the last on top.
    std::vector<Layer> layers{};

    /// The part of the plane that a picture shows. By default, all that the layers cover.
    std::optional<Box2> frame{};
};

/// A finite box with area that shows the points with a margin, to clip what is unbounded.
/// @throws InvalidInput if a coordinate is not finite.
[[nodiscard]] Box2 frame_around(std::span<const Point2> points);

}  // namespace planum::io
