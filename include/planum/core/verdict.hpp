#pragma once

#include <string>

namespace planum {

/// What a checker found. It converts to true if the answer that was checked is right.
struct Verdict {
    /// One line on the first fault, naming the items involved. Empty if there is none.
    std::string problem{};

    explicit operator bool() const noexcept { return problem.empty(); }
};

}  // namespace planum
