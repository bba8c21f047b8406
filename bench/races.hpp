#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <span>
#include <string>

#include <planum/core/point.hpp>

namespace planum::bench {

/// One operation, by Planum and by others. Each side returns a number that depends on its work.
struct Race {
    using Side = std::function<std::size_t(std::span<const Point2>)>;

    std::map<std::string, Side> sides;
    std::function<bool(std::span<const Point2>)> sides_agree;
};

/// The races by name, with Planum on so many threads.
std::map<std::string, Race> races(unsigned threads);

}  // namespace planum::bench
