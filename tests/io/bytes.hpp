#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <string>

namespace planum::io {

/// The bytes of the numbers, one after another.
template <class... Numbers>
std::string packed(std::endian order, Numbers... numbers) {
    std::string all;
    const auto append = [&](auto number) {
        auto bytes = std::bit_cast<std::array<char, sizeof(number)>>(number);
        if (order != std::endian::native) std::ranges::reverse(bytes);
        all.append(bytes.begin(), bytes.end());
    };
    (append(numbers), ...);
    return all;
}

std::string little(auto... numbers) { return packed(std::endian::little, numbers...); }
std::string big(auto... numbers) { return packed(std::endian::big, numbers...); }

}  // namespace planum::io
