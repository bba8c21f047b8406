#pragma once

#include <bit>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "io/binary/byte_reader.hpp"
#include "io/text/token_reader.hpp"

namespace planum::io::detail {

struct PlyProperty {
    std::string name;
    Scalar type;

    /// For a list, the type of the length before its items.
    std::optional<Scalar> length_type;
};

struct PlyElement {
    std::string name;
    std::size_t count;
    std::vector<PlyProperty> properties{};
};

struct PlyHeader {
    /// None for text.
    std::optional<std::endian> byte_order;
    std::vector<PlyElement> elements;
};

/// Reads up to the first byte of the body.
[[nodiscard]] PlyHeader read_ply_header(TokenReader& tokens);

}  // namespace planum::io::detail
