#include "io/text/text.hpp"

#include <charconv>
#include <cmath>

#include <fmt/compile.h>

namespace planum::io::detail {
namespace {

constexpr std::size_t longest_number = 32;

}  // namespace

Text& Text::operator<<(double number) {
    // Many readers take "-0" for an integer, and lose the sign.
    if (number == 0 && std::signbit(number)) return *this << "-0.0";
    char* const start = room_for(longest_number);
    size_ += fmt::format_to(start, FMT_COMPILE("{}"), number) - start;
    return *this;
}

Text& Text::operator<<(std::int64_t number) {
    char* const start = room_for(longest_number);
    size_ += std::to_chars(start, start + longest_number, number).ptr - start;
    return *this;
}

void Text::grow(std::size_t count) {
    Buffer<char> larger(2 * (size_ + count));
    std::ranges::copy(view(), larger.data());
    buffer_.swap(larger);
}

}  // namespace planum::io::detail
