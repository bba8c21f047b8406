#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include <planum/io/layer.hpp>

#include "io/binary/byte_order.hpp"
#include "io/stream/progress_meter.hpp"
#include "io/stream/source.hpp"

namespace planum::io::detail {

/// A type of number that a file's header names.
struct Scalar {
    enum class Kind : std::uint8_t { signed_integer, unsigned_integer, floating };

    Kind kind = Kind::floating;

    /// In bytes: 1, 2, 4 or 8, and no float has just 1.
    std::size_t size = 8;
};

/// Takes numbers from bytes, and never past their end.
///
/// A refusal is an `InvalidInput` with only the cause, to which `parse_bytes` adds the file and the offset.
class ByteReader {
public:
    explicit ByteReader(std::string_view bytes, ProgressMeter progress = {})
        : bytes_(bytes), progress_(progress) {}

    /// Little-endian at first.
    void set_order(std::endian order) { order_ = order; }

    [[nodiscard]] std::size_t offset() const { return offset_; }
    [[nodiscard]] std::string_view rest() const { return bytes_.substr(offset_); }

    void seek(std::size_t offset) {
        if (offset > bytes_.size()) refuse_end();
        offset_ = offset;
    }

    std::string_view take(std::size_t count) {
        if (count > bytes_.size() - offset_) refuse_end();
        progress_.reach(offset_);
        offset_ += count;
        return {bytes_.data() + offset_ - count, count};
    }

    template <class T>
    T read() {
        return load<T>(&take(sizeof(T)).front(), order_);
    }

    template <class T>
    T read_at(std::size_t offset) {
        seek(offset);
        return read<T>();
    }

    /// Refuses an integer that no double equals.
    double read(Scalar type);

    /// Refuses a header's claim to `count` records of `size` bytes, such as "points", unless they fit.
    void require_room(std::size_t count, std::size_t size, std::string_view what) const;

    /// Refuses anything but padding, so that no record past a header's count is dropped.
    void end_file() const;

private:
    [[noreturn]] static void refuse_end();

    std::string_view bytes_;
    std::size_t offset_ = 0;
    std::endian order_ = std::endian::little;
    ProgressMeter progress_;
};

/// Has `parse` read the whole of a binary file, and names the file and the offset in what it refuses.
[[nodiscard]] Layer parse_bytes(Source& source, FunctionRef<Layer(ByteReader&)> parse);

}  // namespace planum::io::detail
