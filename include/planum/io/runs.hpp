#pragma once

#include <cstddef>
#include <ranges>
#include <utility>

#include <planum/core/buffer.hpp>
#include <planum/io/array.hpp>

namespace planum::io {

/// Cuts the positions 0, 1, 2... into consecutive runs. Runs of one length take no memory.
class Runs {
public:
    using Run = std::ranges::iota_view<std::size_t, std::size_t>;

    Runs() = default;

    /// `count` runs of `length` positions each.
    Runs(std::size_t count, std::size_t length) : count_(count), length_(length) {}

    /// Run `i` goes from `offsets[i]` up to `offsets[i + 1]`. The offsets must rise from 0.
    explicit Runs(Array<std::size_t> offsets)
        : count_(offsets.empty() ? 0 : offsets.size() - 1), offsets_(std::move(offsets)) {}

    /// The number of runs.
    [[nodiscard]] std::size_t size() const { return count_; }

    /// The first position of a run. `start(size())` is the number of positions.
    [[nodiscard]] std::size_t start(std::size_t run) const {
        return offsets_.empty() ? run * length_ : offsets_[run];
    }

    [[nodiscard]] Run operator[](std::size_t run) const { return Run(start(run), start(run + 1)); }

    /// Whether every run has this length.
    [[nodiscard]] bool all_have_length(std::size_t length) const;

private:
    std::size_t count_ = 0;
    std::size_t length_ = 0;
    Array<std::size_t> offsets_;
};

/// Collects runs one by one. It stores offsets only once two of them differ in length.
class RunsBuilder {
public:
    /// Adds the run from the end of the last one up to `end`.
    void end_run(std::size_t end);

    [[nodiscard]] std::size_t size() const { return count_; }
    [[nodiscard]] Runs finish() &&;

private:
    std::size_t count_ = 0;
    std::size_t length_ = 0;
    Buffer<std::size_t> offsets_;
};

}  // namespace planum::io
