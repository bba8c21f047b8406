#include "progress_bar.hpp"

#include <cstdio>
#include <string>
#include <utility>

#include <unistd.h>

namespace planum::cli {
namespace {

constexpr const char* clear_line = "\r\x1B[K";

}  // namespace

bool ProgressBar::can_show() { return isatty(STDERR_FILENO) == 1; }

void ProgressBar::show(std::string_view activity, double fraction) {
    // At 0 the run may be waiting for input, which someone is typing on this very line.
    if (fraction == 0 || Clock::now() < next_drawing_) return;
    next_drawing_ = Clock::now() + std::chrono::milliseconds(100);
    visible_ = true;

    constexpr std::size_t width = 30;
    std::string bar(static_cast<std::size_t>(fraction * width), '=');
    bar.resize(width, ' ');
    const std::string percent = std::to_string(static_cast<int>(100 * fraction));
    std::fputs((clear_line + ('[' + bar) + "] " + percent + "% " + std::string(activity)).c_str(), stderr);
}

void ProgressBar::erase() {
    if (std::exchange(visible_, false)) std::fputs(clear_line, stderr);
}

}  // namespace planum::cli
