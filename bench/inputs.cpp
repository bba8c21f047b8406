#include "inputs.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <map>

#include <planum/core/generate.hpp>

namespace planum::bench {
namespace {

std::vector<Point2> read_raw(const std::filesystem::path& path) {
    std::vector<Point2> points(file_size(path) / sizeof(Point2));
    std::ifstream(path, std::ios::binary)
        .read(reinterpret_cast<char*>(points.data()),
              static_cast<std::streamsize>(points.size() * sizeof(Point2)));
    return points;
}

}  // namespace

std::vector<Point2> load_points(const std::string& name, std::size_t count, std::uint64_t seed) {
    const std::map<std::string, Distribution> generated = {
        {"uniform", Distribution::uniform},   {"disc", Distribution::disc},
        {"circle", Distribution::circle},     {"grid", Distribution::grid},
        {"clusters", Distribution::clusters}, {"sorted", Distribution::uniform},
        {"nested", Distribution::uniform},    {"repeated", Distribution::uniform},
        {"tenths", Distribution::grid}};
    if (!generated.contains(name)) return read_raw(name);

    std::vector<Point2> points =
        generate_points(generated.at(name), count, {.seed = seed, .context = {.threads = 1}});
    if (name == "sorted") std::sort(points.begin(), points.end());
    for (std::size_t row = 0; row < count; ++row) {
        Point2& point = points[row];
        if (name == "nested") {
            const double scale = std::ldexp(1, -9 * static_cast<int>(row % 20));
            point = {point.x * scale, point.y * scale};
        }
        if (name == "repeated") point = {std::floor(100 * point.x), std::floor(100 * point.y)};
        if (name == "tenths") point = {0.1 * point.x, 0.1 * point.y};
    }
    return points;
}

}  // namespace planum::bench
