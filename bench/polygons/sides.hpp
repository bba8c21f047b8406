#pragma once

#include <chrono>
#include <functional>

#include "workloads.hpp"

namespace planum::bench {

/// What one round took, and what it found.
struct Outcome {
    double seconds;

    /// The most that the process has had resident.
    double peak_bytes;

    /// The number of crossings, or else the result's area. The sides must agree on it.
    double total;
};

/// Does a task once, on its own copy of the operands.
using Side = std::function<Outcome()>;

[[nodiscard]] double peak_resident_bytes();

/// The side that measures `work()`. Taking `total_of` its result and freeing that do not count.
template <class Work, class TotalOf>
[[nodiscard]] Side timed(Work work, TotalOf total_of) {
    return [work = std::move(work), total_of] {
        const auto start = std::chrono::steady_clock::now();
        const auto result = work();
        const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
        return Outcome{elapsed.count(), peak_resident_bytes(), static_cast<double>(total_of(result))};
    };
}

[[nodiscard]] Side planum_side(Task task, const Operands& operands);

/// For intersections only: a call for each, in place of one `combine_each`.
[[nodiscard]] Side planum_calls_side(Task task, const Operands& operands);

/// With exact constructions, which its sweep and its Booleans need.
[[nodiscard]] Side cgal_side(Task task, const Operands& operands);

/// It is inexact, and has no crossings of segments.
[[nodiscard]] Side boost_side(Task task, const Operands& operands);

}  // namespace planum::bench
