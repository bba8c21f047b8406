#include "io/binary/byte_reader.hpp"

#include <cmath>
#include <limits>
#include <string>

#include <planum/core/error.hpp>

namespace planum::io::detail {
namespace {

template <class Integer>
double exactly(Integer integer) {
    const auto nearest = static_cast<double>(integer);
    // The largest integer rounds up to a power of two, which would overflow on the way back.
    constexpr auto past_largest = static_cast<double>(std::numeric_limits<Integer>::max());
    if (nearest < past_largest && static_cast<Integer>(nearest) == integer) return nearest;
    throw InvalidInput("no double equals the integer " + std::to_string(integer));
}

/// IEEE 754 half precision: a sign, 5 bits of exponent and 10 of fraction.
double from_half(std::uint16_t bits) {
    const int exponent = bits >> 10 & 0x1F;
    const int fraction = bits & 0x3FF;
    double magnitude =
        exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(0x400 + fraction, exponent - 25);
    if (exponent == 0x1F) magnitude = fraction == 0 ? HUGE_VAL : std::numeric_limits<double>::quiet_NaN();
    return bits >> 15 == 0 ? magnitude : -magnitude;
}

}  // namespace

double ByteReader::read(Scalar type) {
    if (type.kind == Scalar::Kind::floating) {
        if (type.size == 2) return from_half(read<std::uint16_t>());
        return type.size == 4 ? read<float>() : read<double>();
    }
    const bool is_signed = type.kind == Scalar::Kind::signed_integer;
    switch (type.size) {
        case 1: return is_signed ? read<std::int8_t>() : read<std::uint8_t>();
        case 2: return is_signed ? read<std::int16_t>() : read<std::uint16_t>();
        case 4: return is_signed ? exactly<std::int64_t>(read<std::int32_t>()) : read<std::uint32_t>();
        default: return is_signed ? exactly(read<std::int64_t>()) : exactly(read<std::uint64_t>());
    }
}

void ByteReader::require_room(std::size_t count, std::size_t size, std::string_view what) const {
    if (size == 0 || count <= rest().size() / size) return;
    throw InvalidInput("the file claims " + std::to_string(count) + ' ' + std::string(what) +
                       ", but has room for " + std::to_string(rest().size() / size) + "; it may be cut off");
}

void ByteReader::end_file() const {
    if (rest().find_first_not_of(std::string_view(" \r\n\0", 4)) == std::string_view::npos) return;
    throw InvalidInput("the file goes on past the counts in its header");
}

void ByteReader::refuse_end() { throw InvalidInput("the file ends early; it may be cut off"); }

Layer parse_bytes(Source& source, FunctionRef<Layer(ByteReader&)> parse) {
    ByteReader bytes(source.peek_all(), ProgressMeter(source.job()));
    try {
        return parse(bytes);
    } catch (const InvalidInput& error) {
        source.refuse_at("byte " + std::to_string(bytes.offset()), error.what(), error.row());
    }
}

}  // namespace planum::io::detail
