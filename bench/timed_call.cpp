// Times the C++ call inside Python's process, so that the package's overhead is measured in one run.

#include <chrono>

#include <planum/delaunay.hpp>

/// Seconds to triangulate so many sets of so many points each, on one thread.
extern "C" double time_delaunay(const planum::Point2* points, std::size_t sets, std::size_t count) {
    const auto start = std::chrono::steady_clock::now();
    for (std::size_t set = 0; set < sets; ++set) {
        static_cast<void>(planum::delaunay({points + set * count, count}, {.context = {.threads = 1}}));
    }
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}
