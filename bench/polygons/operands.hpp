#pragma once

#include <filesystem>

#include <planum/core/shapes.hpp>

namespace planum::bench {

/// The input of one task. Shells run counterclockwise and holes clockwise. A segment is a ring of two points.
struct Operands {
    Shapes a{};
    Shapes b{};
};

/// Each side of a race reads the same bytes: for `a` and then `b`, the four arrays of `Shapes`, each after
/// its length. All numbers have 64 bits.
void save(const Operands& operands, const std::filesystem::path& path);
[[nodiscard]] Operands load(const std::filesystem::path& path);

}  // namespace planum::bench
