#pragma once

#include <planum/core/point.hpp>

namespace planum {

/// A circle, or the closed disc that it bounds. With a radius of 0 it is a point.
struct Circle {
    Point2 center;
    double radius;

    friend constexpr bool operator==(const Circle&, const Circle&) = default;
};

}  // namespace planum
