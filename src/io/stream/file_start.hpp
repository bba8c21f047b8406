#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "io/stream/source.hpp"
#include "io/text/encoding.hpp"

namespace planum::io::detail {

/// The first bytes of a file, from which its format is told. They are only peeked at.
struct FileStart {
    /// Enough to see past a licence in a comment.
    static constexpr std::size_t most_bytes = std::size_t{1} << 14;

    explicit FileStart(Source& source)
        : bytes(source.peek(most_bytes)), text(is_utf16(bytes) ? from_utf16(bytes) : bytes) {
        if (text.starts_with(utf8_byte_order_mark)) text.erase(0, utf8_byte_order_mark.size());
        file_size = bytes.size() < most_bytes ? bytes.size() : source.size();
    }

    [[nodiscard]] bool is_binary() const { return text.find('\0') != std::string::npos; }

    std::string bytes;

    /// The same without UTF-16 or a byte-order mark.
    std::string text;

    /// Not known for a long pipe.
    std::optional<std::size_t> file_size;
};

}  // namespace planum::io::detail
