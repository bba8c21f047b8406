#include "call.hpp"

#include <chrono>

namespace planum::python {
namespace {

using Clock = std::chrono::steady_clock;

/// Taking the lock can cost a switch interval of 5 ms, so it must be rare.
constexpr auto report_interval = std::chrono::milliseconds(50);

}  // namespace

Context context_of(const Call& call) {
    const auto report = [callback = nb::handle(call.second),
                         due = Clock::now() + report_interval](double done) mutable {
        const bool is_last_report = done == 1 && !callback.is_none();
        if (!is_last_report && Clock::now() < due) return;
        const nb::gil_scoped_acquire lock;
        if (PyErr_CheckSignals() != 0) throw nb::python_error();
        if (!callback.is_none()) callback(done);
        if (is_last_report) callback = Py_None;
        due = Clock::now() + report_interval;
    };
    return {.threads = call.first, .progress = report};
}

}  // namespace planum::python
