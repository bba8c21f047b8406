#include "core/point_text.hpp"

#include <array>
#include <charconv>

namespace planum::detail {

std::string text_of(Point2 point) {
    const auto shortest = [](double value) {
        std::array<char, 32> digits{};
        return std::string(digits.begin(), std::to_chars(digits.begin(), digits.end(), value).ptr);
    };
    return std::string("(").append(shortest(point.x)).append(", ").append(shortest(point.y)).append(")");
}

}  // namespace planum::detail
