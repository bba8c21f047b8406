#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

namespace planum::io::detail {

/// What `ReadOptions::columns` keeps of each vertex of a geometry file.
class Axes {
public:
    /// @throws InvalidInput unless each choice is x, y, z or a position from 1.
    explicit Axes(std::span<const std::string> choices);

    /// The chosen coordinates, valid until the next call; all of them if none were chosen.
    /// @throws InvalidInput if the vertex lacks one, or one is not finite, or the vertex has another
    /// dimension than those before it.
    [[nodiscard]] std::span<const double> pick(std::span<const double> vertex);

private:
    [[nodiscard]] std::span<const double> choose(std::span<const double> vertex);

    std::vector<std::size_t> axes_;
    std::vector<double> picked_;
    std::size_t dimension_ = 0;
};

}  // namespace planum::io::detail
