#pragma once

#include <atomic>
#include <functional>

namespace planum {

/// How a call runs. It never changes the result. Every function's options have one, named `context`:
///
///     planum::delaunay(points, {.context = {.threads = 1}});
struct Context {
    /// The most threads to use. With 0, all the cores that the process may run on.
    unsigned threads = 0;

    /// Once this flag is set, from any thread or a signal handler, the call throws `Cancelled`.
    const std::atomic<bool>* cancel = nullptr;

    /// Receives the fraction done, which never falls and ends at 1. It runs on the calling thread only.
    /// An exception that it throws stops the call and reaches the caller.
    std::function<void(double)> progress{};
};

}  // namespace planum
