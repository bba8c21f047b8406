#include <planum/core/lines.hpp>

namespace planum {

std::vector<Path> Lines::operator[](std::size_t line) const {
    std::vector<Path> copy;
    for (const std::size_t path : paths_of(line))
        copy.emplace_back(paths()[path].begin(), paths()[path].end());
    return copy;
}

void Lines::push_back(std::span<const Path> line) {
    for (const Path& path : line) arrays_.paths.push_back(path);
    arrays_.path_starts.push_back(arrays_.paths.size());
}

}  // namespace planum
