#include "core/job.hpp"

#include <mutex>
#include <set>

#include <gtest/gtest.h>

#include <planum/core.hpp>

#include "core/validate.hpp"

namespace planum::test {
namespace {

using detail::Job;

TEST(Job, BlocksCoverEachItemOnce) {
    const Context context;
    Job job(context);
    std::vector<int> visits(3 * Job::block_size + 5);
    job.for_blocks(visits.size(), [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i) ++visits[i];
    });
    EXPECT_EQ(visits, std::vector<int>(visits.size(), 1));
}

TEST(Job, OneThreadMeansTheCallingThread) {
    const Context context{.threads = 1};
    Job job(context);
    std::mutex mutex;
    std::set<std::thread::id> threads;
    job.for_each(10'000, [&](std::size_t) {
        const std::scoped_lock lock(mutex);
        threads.insert(std::this_thread::get_id());
    });
    EXPECT_EQ(threads, std::set{std::this_thread::get_id()});
}

TEST(Job, TheLowestFailingTaskIsReported) {
    const Context context;
    Job job(context);
    for (int round = 0; round < 50; ++round) {
        try {
            job.for_each(1'000, [](std::size_t task) {
                if (task >= 499) throw InvalidInput("bad", static_cast<Index>(task));
            });
            FAIL() << "no error";
        } catch (const InvalidInput& error) {
            EXPECT_EQ(error.row(), 499U);
        }
    }
}

TEST(Job, AFailureElsewhereDoesNotCutAnInnerLoopShort) {
    const Context context;
    Job job(context);
    std::atomic<int> done = 0;
    const auto outer = [&](std::size_t task) {
        if (task == 1) throw Error("bad");
        job.for_each(100'000, [&](std::size_t) { ++done; });
    };
    EXPECT_THROW(job.for_each(2, outer), Error);
    EXPECT_EQ(done, 100'000);
}

TEST(Job, ASetFlagStopsTheCallBeforeItStarts) {
    const std::atomic<bool> cancel = true;
    EXPECT_THROW(static_cast<void>(generate_points(Distribution::grid, 1, {.context = {.cancel = &cancel}})),
                 Cancelled);
}

TEST(Job, TooManyPointsAreRefused) {
    EXPECT_NO_THROW(detail::require_within_limit(max_points));
    EXPECT_THROW(detail::require_within_limit(max_points + 1), LimitExceeded);
}

}  // namespace
}  // namespace planum::test
