#pragma once

#include <atomic>

namespace planum::cli {

/// From now on Ctrl-C, and a request to end, set `interrupted`, so that the run can clean up. A closed pipe
/// and a limit on file size become errors of the write that meets them.
void handle_signals();

[[nodiscard]] const std::atomic<bool>& interrupted();

/// The exit status that a shell expects after the signal: 130 for Ctrl-C.
[[nodiscard]] int interrupted_status();

}  // namespace planum::cli
