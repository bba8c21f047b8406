#include "core/job.hpp"

#include <mutex>
#include <utility>

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <pthread.h>

#include <planum/core/error.hpp>

namespace planum::detail {
namespace {

thread_local Job* current_job = nullptr;

/// False in a process that was forked after the pool had started. It has the pool's locks, in whatever state
/// they were, but none of its threads. Asking counts as starting the pool.
bool may_use_pool() {
    static bool is_forked = false;
    static const bool sees_forks = pthread_atfork(nullptr, nullptr, [] { is_forked = true; }) == 0;
    return sees_forks && !is_forked;
}

/// The exception of the lowest task that threw, so that the error does not depend on the schedule.
class FirstFailure {
public:
    [[nodiscard]] bool precedes(std::size_t task) const { return task_.load() < task; }

    void record_current_exception(std::size_t task) {
        const std::scoped_lock lock(mutex_);
        if (precedes(task)) return;
        task_ = task;
        error_ = std::current_exception();
    }

    void rethrow() const {
        if (error_) std::rethrow_exception(error_);
    }

private:
    std::atomic<std::size_t> task_ = SIZE_MAX;
    std::exception_ptr error_;
    std::mutex mutex_;
};

}  // namespace

/// The caller's own TBB arena, or a smaller one if the context asks for fewer threads.
class Job::Threads {
public:
    explicit Threads(unsigned wanted) {
        const auto available = static_cast<unsigned>(tbb::this_task_arena::max_concurrency());
        limited_ = wanted != 0 && wanted < available;
        if (limited_) arena_.initialize(static_cast<int>(wanted));
    }

    void for_each(std::size_t count, FunctionRef<void(std::size_t)> task) {
        const auto loop = [&] {
            // TBB skips the tasks of a cancelled group without a word, so no outer group may reach this one.
            tbb::task_group_context group(tbb::task_group_context::isolated);
            tbb::parallel_for(std::size_t{0}, count, task, group);
        };
        if (limited_) {
            arena_.execute(loop);
        } else {
            loop();
        }
    }

private:
    tbb::task_arena arena_;
    bool limited_;
};

Job::Current::Current(Job* job) : outer_(std::exchange(current_job, job)) {}

Job::Current::~Current() { current_job = outer_; }

Job::Job(const Context& context) : context_(context) { advance(); }

Job::~Job() = default;

void Job::begin_stage(double until, std::size_t units) {
    stage_start_ = stage_end_;
    stage_end_ = until;
    stage_units_ = std::max<std::size_t>(units, 1);
    units_done_.store(0, std::memory_order_relaxed);
}

void Job::advance(std::size_t units) {
    if (context_.progress) {
        if (callback_failed_) std::rethrow_exception(callback_error_);
        const std::size_t done = units_done_ += units;
        const double share = std::min(1.0, static_cast<double>(done) / static_cast<double>(stage_units_));
        report(stage_start_ + share * (stage_end_ - stage_start_));
    }
    // Last, since the callback may have set it.
    if (context_.cancel != nullptr && context_.cancel->load(std::memory_order_relaxed)) throw Cancelled();
}

void Job::poll_current() {
    thread_local unsigned calls = 0;
    if (++calls % 64 == 0 && current_job != nullptr) current_job->advance();
}

void Job::finish() {
    if (context_.progress) report(1);
}

Context Job::delegate(double until) {
    begin_stage(until, 1);
    Context inner{.threads = context_.threads, .cancel = context_.cancel};
    if (context_.progress) {
        inner.progress = [this](double share) { report(stage_start_ + share * (stage_end_ - stage_start_)); };
    }
    return inner;
}

void Job::report(double fraction) {
    if (std::this_thread::get_id() != caller_) return;
    reported_ = std::clamp(fraction, reported_, 1.0);
    const Current none(nullptr);  // The callback may use the library too.
    try {
        context_.progress(reported_);
    } catch (...) {
        callback_error_ = std::current_exception();
        callback_failed_ = true;
        throw;
    }
}

void Job::for_each(std::size_t count, FunctionRef<void(std::size_t)> task) {
    if (count < 2 || context_.threads == 1 || !may_use_pool()) {
        for (std::size_t i = 0; i < count; ++i) task(i);
        return;
    }
    // The first loop to get here has no other task beside it.
    if (!threads_) threads_ = std::make_unique<Threads>(context_.threads);

    FirstFailure failure;
    threads_->for_each(count, [&](std::size_t i) {
        if (failure.precedes(i)) return;
        const StandardFloatMode mode;
        const Current current(this);
        try {
            task(i);
        } catch (...) {
            failure.record_current_exception(i);
        }
    });
    failure.rethrow();
}

}  // namespace planum::detail
