#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include <planum/core/buffer.hpp>
#include <planum/core/jagged.hpp>

#include "io/table/layout.hpp"

namespace planum::io::detail {

/// Consecutive rows of a table, read by one thread. Reading stops before the first bad row.
struct Block {
    Buffer<double> coordinates;

    /// The cells of the rows' attributes, row after row, in UTF-8.
    Jagged<char> attribute_cells;

    std::size_t rows = 0;
    std::size_t lines = 0;

    /// Where its text begins and ends.
    std::size_t begin = 0;
    std::size_t end = 0;

    /// Where its last row begins, and the lines before that.
    std::size_t last_row = 0;
    std::size_t lines_before_last_row = 0;

    /// What is wrong with the row at `end`, if anything.
    std::string fault;
    bool has_open_quote = false;

    /// Reads the rows of `text` that start from `from` up to `limit`. The last may reach beyond it.
    void read(std::string_view text, std::size_t from, std::size_t limit, const Layout& layout);
};

}  // namespace planum::io::detail
