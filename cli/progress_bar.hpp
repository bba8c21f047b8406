#pragma once

#include <chrono>
#include <string_view>

namespace planum::cli {

/// One line on standard error that redraws itself. It appears only once a run has proved long, and leaves no
/// trace.
class ProgressBar {
public:
    ProgressBar() = default;
    ~ProgressBar() { erase(); }
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;

    /// Whether standard error is a terminal.
    [[nodiscard]] static bool can_show();

    void show(std::string_view activity, double fraction);
    void erase();

private:
    using Clock = std::chrono::steady_clock;

    Clock::time_point next_drawing_ = Clock::now() + std::chrono::milliseconds(300);
    bool visible_ = false;
};

}  // namespace planum::cli
