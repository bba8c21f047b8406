#pragma once

#include <cstdint>
#include <span>

#include <planum/core/box.hpp>
#include <planum/core/point.hpp>

namespace planum::io::detail {

/// A position in the picture, rounded. Whole numbers keep the file small.
struct Pixel {
    std::int64_t x;
    std::int64_t y;

    friend bool operator==(Pixel, Pixel) = default;
};

/// Maps a frame of any size, at any distance from the origin, to the picture's own units, with y up.
/// Viewers compute in single precision, so they never see the true coordinates.
class Canvas {
public:
    /// The length of the frame's longer side.
    static constexpr double extent = 16'000;
    static constexpr double margin = 400;

    explicit Canvas(const Box2& frame);

    [[nodiscard]] double width() const { return inner_width_ + 2 * margin; }
    [[nodiscard]] double height() const { return inner_height_ + 2 * margin; }

    [[nodiscard]] bool shows(std::span<const double> vertex) const {
        return frame_.contains(from_above(vertex));
    }

    [[nodiscard]] Point2 position(std::span<const double> vertex) const;
    [[nodiscard]] Pixel pixel(std::span<const double> vertex) const;

    /// The first two coordinates.
    [[nodiscard]] static Point2 from_above(std::span<const double> vertex) {
        return {vertex[0], vertex.size() > 1 ? vertex[1] : 0};
    }

private:
    /// The distance from `from` to `to`, in the picture's units.
    [[nodiscard]] double distance(double from, double to) const;

    Box2 frame_;

    /// A half if the frame's sides would overflow, and otherwise 1.
    double shrink_ = 1;
    double longer_side_ = 1;

    double inner_width_ = 0;
    double inner_height_ = 0;
};

}  // namespace planum::io::detail
