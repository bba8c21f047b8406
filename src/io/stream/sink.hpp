#pragma once

#include <cstddef>
#include <string_view>

#include <planum/io/runs.hpp>

#include "io/stream/descriptor.hpp"
#include "io/text/text.hpp"

namespace planum::io::detail {

/// Where a writer writes. Short pieces go to `text()`, and long lists through `write_blocks`.
class Sink {
public:
    Sink(FunctionRef<void(std::string_view)> deliver, Job& job) : deliver_(deliver), job_(job) {}

    [[nodiscard]] Job& job() const { return job_; }
    [[nodiscard]] Text& text() { return pending_; }

    /// Has `format` turn each block of the items [0, count) into text, on threads, and delivers the texts in
    /// order. Only a few blocks are in memory at a time. Each item counts as a unit of progress.
    void write_blocks(std::size_t count, FunctionRef<void(Text&, Runs::Run)> format);

    /// As `write_blocks`, with `format(text, item)` for one item.
    template <class FormatItem>
    void write_each(std::size_t count, const FormatItem& format) {
        write_blocks(count, [&](Text& text, Runs::Run items) {
            for (const std::size_t item : items) format(text, item);
        });
    }

    void flush();

private:
    FunctionRef<void(std::string_view)> deliver_;
    Job& job_;
    Text pending_;
};

}  // namespace planum::io::detail
