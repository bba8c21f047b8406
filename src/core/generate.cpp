#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <string>

#include <planum/core/error.hpp>
#include <planum/core/generate.hpp>

#include "core/job.hpp"
#include "core/random.hpp"
#include "core/validate.hpp"

namespace planum {
namespace {

using detail::Job;
using detail::Random;

/// A uniform point on the unit sphere of a space with `hidden_axes` more axes, seen along those axes.
/// With two hidden axes, that is a uniform point in the ball.
void place_on_sphere(std::span<double> point, int hidden_axes, Random& random) {
    double squared_length = 0;
    while (squared_length == 0) {
        for (double& coordinate : point) {
            coordinate = random.gaussian();
            squared_length += coordinate * coordinate;
        }
    }
    for (int axis = 0; axis < hidden_axes; ++axis) {
        const double coordinate = random.gaussian();
        squared_length += coordinate * coordinate;
    }
    const double length = std::sqrt(squared_length);
    for (double& coordinate : point) coordinate /= length;
}

/// Walks down a random tree of clumps, which the seed defines, and scatters the point where it stops.
void place_in_cluster(std::span<double> point, std::uint64_t seed, Random& random) {
    constexpr std::uint64_t branches = 12;
    constexpr int levels = 6;

    std::ranges::fill(point, 0.5);
    std::uint64_t clump = 0;
    double reach = 0.5;
    for (int level = 0; level < levels && (level == 0 || random.below(3) == 0); ++level) {
        clump = clump * branches + 1 + random.below(branches);
        Random shape(~seed, clump);
        for (double& coordinate : point) coordinate += reach * (2 * shape.uniform() - 1);
        reach *= 0.08 + 0.32 * shape.uniform();
    }
    for (double& coordinate : point) coordinate += 0.5 * reach * random.gaussian();
}

std::size_t grid_side(std::size_t count, std::size_t dimension) {
    const auto holds_all = [&](std::size_t side) {
        std::size_t cells = 1;
        for (std::size_t axis = 0; axis < dimension && cells < count; ++axis) cells *= side;
        return cells >= count;
    };
    const double root = std::pow(static_cast<double>(count), 1 / static_cast<double>(dimension));
    std::size_t side = std::max<std::size_t>(1, static_cast<std::size_t>(root));
    while (!holds_all(side)) ++side;
    return side;
}

void place_on_grid(std::span<double> point, std::size_t row, std::size_t side) {
    for (double& coordinate : point) {
        coordinate = static_cast<double>(row % side);
        row /= side;
    }
}

/// Computes any row of a sample by itself, so that threads can share the rows in any way.
class Sampler {
public:
    Sampler(Distribution distribution, std::size_t count, std::size_t dimension, std::uint64_t seed)
        : distribution_(distribution), seed_(seed) {
        detail::require_within_limit(count);
        if (dimension == 0) throw InvalidInput("the dimension must be at least 1");
        if (dimension > max_generated_dimension) {
            throw LimitExceeded("the dimension is above the limit of " +
                                std::to_string(max_generated_dimension));
        }
        grid_side_ = grid_side(count, dimension);
    }

    void place(std::span<double> point, std::size_t row) const {
        Random random(seed_, row);
        switch (distribution_) {
            case Distribution::uniform: std::ranges::generate(point, [&] { return random.uniform(); }); break;
            case Distribution::disc: place_on_sphere(point, 2, random); break;
            case Distribution::circle: place_on_sphere(point, 0, random); break;
            case Distribution::grid: place_on_grid(point, row, grid_side_); break;
            case Distribution::gaussian:
                std::ranges::generate(point, [&] { return random.gaussian(); });
                break;
            case Distribution::clusters: place_in_cluster(point, seed_, random); break;
        }
    }

private:
    Distribution distribution_;
    std::uint64_t seed_;
    std::size_t grid_side_ = 1;
};

}  // namespace

std::vector<double> generate_coordinates(Distribution distribution, std::size_t count, std::size_t dimension,
                                         const GenerateOptions& options) {
    Job job(options.context);
    const Sampler sampler(distribution, count, dimension, options.seed);
    std::vector<double> coordinates(count * dimension);
    job.begin_stage(1, coordinates.size());
    // Blocks of numbers, not of rows, keep a task short in any dimension. It takes the rows that start in it.
    job.for_blocks(coordinates.size(), [&](std::size_t begin, std::size_t end) {
        for (std::size_t row = (begin + dimension - 1) / dimension; row * dimension < end; ++row) {
            sampler.place(std::span(coordinates).subspan(row * dimension, dimension), row);
        }
    });
    job.finish();
    return coordinates;
}

std::vector<Point2> generate_points(Distribution distribution, std::size_t count,
                                    const GenerateOptions& options) {
    Job job(options.context);
    const Sampler sampler(distribution, count, 2, options.seed);
    std::vector<Point2> points(count);
    job.begin_stage(1, count);
    job.for_blocks(count, [&](std::size_t begin, std::size_t end) {
        for (std::size_t row = begin; row < end; ++row) {
            std::array<double, 2> point{};
            sampler.place(point, row);
            points[row] = {point[0], point[1]};
        }
    });
    job.finish();
    return points;
}

}  // namespace planum
