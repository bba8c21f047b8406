#include "signals.hpp"

#include <csignal>
#include <initializer_list>

namespace planum::cli {
namespace {

std::atomic<bool> was_interrupted = false;
std::atomic<int> last_signal = SIGINT;

void note_signal(int signal) {
    last_signal = signal;
    was_interrupted = true;
}

}  // namespace

void handle_signals() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);

    // Without SA_RESTART, the signal also ends a system call that is blocked.
    struct sigaction action{};
    action.sa_handler = note_signal;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction inherited{};
        sigaction(signal, nullptr, &inherited);
        const bool runs_under_nohup = signal == SIGHUP && inherited.sa_handler == SIG_IGN;
        if (!runs_under_nohup) sigaction(signal, &action, nullptr);
    }
}

const std::atomic<bool>& interrupted() { return was_interrupted; }

int interrupted_status() { return 128 + last_signal; }

}  // namespace planum::cli
