#pragma once

#include <cstddef>

#include "io/stream/descriptor.hpp"

namespace planum::io::detail {

/// Tells a job how far a reader has come through bytes in memory, seldom enough to cost nothing.
class ProgressMeter {
public:
    static constexpr std::size_t bytes_between_reports = std::size_t{1} << 18;

    /// Reports to no one.
    ProgressMeter() = default;
    explicit ProgressMeter(Job& job) : job_(&job) {}

    /// @throws Cancelled
    void reach(std::size_t offset) {
        if (offset < reported_ + bytes_between_reports || job_ == nullptr) return;
        job_->advance(offset - reported_);
        reported_ = offset;
    }

private:
    Job* job_ = nullptr;
    std::size_t reported_ = 0;
};

}  // namespace planum::io::detail
