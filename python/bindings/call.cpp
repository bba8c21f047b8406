#include "call.hpp"

#include <chrono>
#include <ctime>
#include <exception>
#include <thread>

namespace planum::python {
namespace {

/// A small call reports often, and reading an exact clock each time would be a good part of its cost.
std::chrono::nanoseconds rough_time() {
#if defined(CLOCK_MONOTONIC_COARSE)
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return std::chrono::seconds(now.tv_sec) + std::chrono::nanoseconds(now.tv_nsec);
#else
    return std::chrono::steady_clock::now().time_since_epoch();
#endif
}

/// Taking the lock can cost a switch interval of 5 ms, so it must be rare.
constexpr auto report_interval = std::chrono::milliseconds(50);

/// An exiting interpreter ends a daemon thread that asks for its lock by unwinding it, with no exception.
/// That would abort the process further up, so the thread waits here for the exit instead.
class ParkIfEnded {
public:
    ParkIfEnded() = default;
    ParkIfEnded(const ParkIfEnded&) = delete;
    ParkIfEnded& operator=(const ParkIfEnded&) = delete;
    ~ParkIfEnded() {
        while (!has_passed_ && std::uncaught_exceptions() == exceptions_) {
            std::this_thread::sleep_for(std::chrono::hours(1));
        }
    }

    void pass() { has_passed_ = true; }

private:
    int exceptions_ = std::uncaught_exceptions();
    bool has_passed_ = false;
};

[[gnu::noinline]] void take_lock(PyThreadState* thread) {
    ParkIfEnded park;
    PyEval_RestoreThread(thread);
    park.pass();
}

}  // namespace

Unlocked::Unlocked(const Call& call)
    : context_{.threads = call.first, .progress = [this](double done) { report(done); }},
      callback_(call.second.is_none() ? nb::handle() : nb::handle(call.second)),
      next_report_(rough_time() + report_interval),
      thread_(PyEval_SaveThread()) {}

Unlocked::~Unlocked() { take_lock(thread_); }

void Unlocked::report(double done) {
    const bool is_last_report = done == 1 && callback_.is_valid();
    if (!is_last_report && rough_time() < next_report_) return;

    take_lock(thread_);
    const std::unique_ptr<PyThreadState, void (*)(PyThreadState*)> lock(thread_, PyEval_ReleaseThread);
    ParkIfEnded park;
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    if (callback_.is_valid()) callback_(done);
    park.pass();
    if (is_last_report) callback_ = {};
    next_report_ = rough_time() + report_interval;
}

}  // namespace planum::python
