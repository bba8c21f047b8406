#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include <planum/core/buffer.hpp>
#include <planum/core/index.hpp>

namespace planum::io::detail {

/// Text that grows at its end. Numbers print in the shortest form that reads back the same, in any locale.
class Text {
public:
    [[nodiscard]] std::string_view view() const { return {buffer_.data(), size_}; }
    void clear() { size_ = 0; }

    Text& operator<<(char character) {
        *room_for(1) = character;
        ++size_;
        return *this;
    }

    Text& operator<<(std::string_view characters) {
        std::ranges::copy(characters, room_for(characters.size()));
        size_ += characters.size();
        return *this;
    }

    Text& operator<<(double number);
    Text& operator<<(std::int64_t number);
    Text& operator<<(std::size_t count) { return *this << static_cast<std::int64_t>(count); }

    /// Large results are mostly indices, so these print without a loop or a branch on their length.
    Text& operator<<(Index number) {
        if (std::endian::native != std::endian::little || number >= 100'000'000) {
            return *this << std::int64_t{number};
        }
        const std::uint64_t digits = eight_digits(number);
        const int leading_zeros = std::countr_zero(digits | std::uint64_t{1} << 56) / 8;
        const std::uint64_t characters = (digits | 0x3030'3030'3030'3030) >> (8 * leading_zeros);
        std::memcpy(room_for(8), &characters, 8);
        size_ += 8 - leading_zeros;
        return *this;
    }

private:
    /// One decimal digit in each byte, the leading one lowest. Each step divides all lanes at once, by a
    /// multiplication and a shift, and splits each lane into its quotient and its remainder.
    static std::uint64_t eight_digits(std::uint64_t number) {
        const std::uint64_t fours = number / 10'000 | (number % 10'000) << 32;
        const std::uint64_t hundreds = (fours * 10'486 >> 20) & 0x0000'007F'0000'007F;
        const std::uint64_t pairs = hundreds | (fours - 100 * hundreds) << 16;
        const std::uint64_t tens = (pairs * 103 >> 10) & 0x000F'000F'000F'000F;
        return tens | (pairs - 10 * tens) << 8;
    }

    char* room_for(std::size_t count) {
        if (size_ + count > buffer_.size()) [[unlikely]] {
            grow(count);
        }
        return buffer_.data() + size_;
    }

    void grow(std::size_t count);

    Buffer<char> buffer_;
    std::size_t size_ = 0;
};

/// Writes `write_item(item)` for each item, with commas between them.
template <class Items, class WriteItem>
void write_joined(Text& text, const Items& items, const WriteItem& write_item) {
    bool first = true;
    for (const auto& item : items) {
        if (!first) text << ',';
        first = false;
        write_item(item);
    }
}

}  // namespace planum::io::detail
