#pragma once

#include <atomic>
#include <limits>
#include <thread>

#include <gtest/gtest.h>

#include "support/inputs.hpp"

// What every operation on points promises. `run(points, context)` calls the operation and returns its result.

namespace planum::test {

template <class Run>
void expect_names_the_first_bad_row(const Run& run) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    Random random(1);
    for (const std::size_t count : {2, 9, 1'000, 70'000}) {
        for (const double bad : {infinity, -infinity, std::numeric_limits<double>::quiet_NaN()}) {
            for (const bool in_x : {true, false}) {
                Points points = generate_points(Distribution::disc, count);
                const std::size_t row = random.below(count);
                (in_x ? points[row].x : points[row].y) = bad;
                if (random.below(2) == 0) points.back() = {bad, bad};
                try {
                    static_cast<void>(run(points, Context{}));
                    ADD_FAILURE() << "no error for " << bad << " in row " << row << " of " << count;
                } catch (const InvalidInput& error) {
                    EXPECT_EQ(error.row(), row) << error.what();
                }
            }
        }
    }
}

template <class Run>
void expect_threads_do_not_matter(const Points& points, const Run& run) {
    const auto on_one_thread = run(points, Context{.threads = 1});
    for (const unsigned threads : {0, 2, 5})
        EXPECT_TRUE(run(points, Context{.threads = threads}) == on_one_thread);
}

template <class Run>
void expect_reports_progress(const Points& points, const Run& run) {
    std::vector<double> reports;
    const std::thread::id caller = std::this_thread::get_id();
    static_cast<void>(run(points, Context{.progress = [&](double fraction) {
                              EXPECT_EQ(std::this_thread::get_id(), caller);
                              reports.push_back(fraction);
                          }}));
    ASSERT_GE(reports.size(), 3U);
    EXPECT_TRUE(std::ranges::is_sorted(reports));
    EXPECT_GE(reports.front(), 0);
    EXPECT_EQ(reports.back(), 1);
}

/// Stops the call at several moments, by the flag and by an exception from the callback.
template <class Run>
void expect_can_be_stopped(const Points& points, const Run& run) {
    struct Interrupt : std::exception {};
    for (const double moment : {0.0, 0.1, 0.3, 0.6}) {
        std::atomic<bool> cancel = false;
        const auto set_flag = [&](double fraction) { cancel = fraction >= moment; };
        EXPECT_THROW(
            static_cast<void>(run(points, Context{.threads = 1, .cancel = &cancel, .progress = set_flag})),
            Cancelled);
        const auto interrupt = [&](double fraction) {
            if (fraction >= moment) throw Interrupt();
        };
        EXPECT_THROW(static_cast<void>(run(points, Context{.progress = interrupt})), Interrupt);
    }
}

/// All of the above. The points must be enough for several tasks.
template <class Run>
void expect_keeps_the_promises(const Points& points, const Run& run) {
    expect_names_the_first_bad_row(run);
    expect_threads_do_not_matter(points, run);
    expect_reports_progress(points, run);
    expect_can_be_stopped(points, run);
}

}  // namespace planum::test
