#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/point.hpp>

namespace planum {

enum class Distribution : std::uint8_t {
    uniform,   ///< In the unit square or cube, [0, 1) on each axis.
    disc,      ///< In the disc or ball of radius 1 about the origin.
    circle,    ///< On the circle or sphere of radius 1 about the origin, to within rounding.
    grid,      ///< The first points of the smallest integer grid with equal sides that has enough.
    gaussian,  ///< Standard normal on each axis.
    clusters,  ///< Gaussian clumps of different sizes around the unit cube, each with smaller clumps inside.
};

struct GenerateOptions {
    std::uint64_t seed = 0;
    Context context{};
};

/// The most coordinates that a generated point may have.
inline constexpr std::size_t max_generated_dimension = 10'000;

/// Sample points in any dimension, one after another: `count * dimension` numbers.
///
/// A seed gives the same bits on every machine. O(count * dimension) time.
/// @throws InvalidInput if `dimension` is 0.
/// @throws LimitExceeded past `max_points` or `max_generated_dimension`.
[[nodiscard]] std::vector<double> generate_coordinates(Distribution distribution, std::size_t count,
                                                       std::size_t dimension,
                                                       const GenerateOptions& options = {});

/// The same points as `generate_coordinates` gives in dimension 2.
[[nodiscard]] std::vector<Point2> generate_points(Distribution distribution, std::size_t count,
                                                  const GenerateOptions& options = {});

}  // namespace planum
