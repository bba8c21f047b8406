#pragma once

#include <string>
#include <type_traits>

#include <planum/core/verdict.hpp>

#include "core/job.hpp"

// A checker reads as a list of what it expects, and the first expectation that fails is its verdict.

namespace planum::detail {

/// Leaves a checker, from any of its threads.
struct Fault {
    std::string problem;
};

template <class... Parts>
[[noreturn, gnu::cold, gnu::noinline]] void fail(const Parts&... parts) {
    const auto text = []<class Part>(const Part& part) {
        if constexpr (std::is_arithmetic_v<Part>) {
            return std::to_string(part);
        } else {
            return std::string(part);
        }
    };
    throw Fault{(text(parts) + ...)};  // NOLINT(*-exception-baseclass): it never leaves `judge`.
}

/// The parts of the problem's description are words and indices.
template <class... Parts>
void expect(bool condition, const Parts&... problem) {
    if (!condition) fail(problem...);
}

/// Runs `check(job)`, and returns its first fault.
template <class Check>
[[nodiscard]] Verdict judge(const Context& context, const Check& check) {
    Job job(context);
    Verdict verdict;
    try {
        check(job);
    } catch (const Fault& fault) {
        verdict.problem = fault.problem;
    }
    job.finish();
    return verdict;
}

}  // namespace planum::detail
