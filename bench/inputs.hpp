#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <planum/core/point.hpp>

namespace planum::bench {

/// The generated input of this name. Any other name is a file of raw doubles, x and y in turn.
std::vector<Point2> load_points(const std::string& name, std::size_t count, std::uint64_t seed);

}  // namespace planum::bench
