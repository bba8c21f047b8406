#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "io/text/text.hpp"

namespace planum::io::detail {

/// The number whose bytes start at `place`.
template <class T>
[[nodiscard]] T load(const char* place, std::endian order = std::endian::little) {
    std::array<char, sizeof(T)> bytes{};
    std::memcpy(bytes.data(), place, sizeof(T));
    if (order != std::endian::native) std::ranges::reverse(bytes);
    return std::bit_cast<T>(bytes);
}

/// Appends the bytes of a number.
template <class T>
void store(Text& output, T number, std::endian order = std::endian::little) {
    auto bytes = std::bit_cast<std::array<char, sizeof(T)>>(number);
    if (order != std::endian::native) std::ranges::reverse(bytes);
    output << std::string_view(bytes.data(), bytes.size());
}

}  // namespace planum::io::detail
