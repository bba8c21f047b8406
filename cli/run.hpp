#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include <planum/core/context.hpp>
#include <planum/core/verdict.hpp>
#include <planum/io.hpp>

#include "arguments.hpp"
#include "command.hpp"
#include "progress_bar.hpp"

namespace planum::cli {

/// Ends the run with exit status 1.
class NegativeVerdict : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// One run of a command: its arguments, its input and output, and its progress.
class Run {
public:
    /// @throws InvalidInput if an option that commands share is wrong, before any work is done.
    Run(const Command& command, Arguments arguments);

    [[nodiscard]] const Arguments& arguments() const { return arguments_; }

    /// The part of a document that the output format writes, and so the only one worth building.
    [[nodiscard]] io::Content wanted() const { return format_.content; }

    /// The context for one call of the library. The progress bar shows the activity.
    [[nodiscard]] Context stage(std::string activity);

    /// The points of all the files that the `POINTS` argument names.
    /// @throws InvalidInput unless they have two coordinates.
    [[nodiscard]] io::PointItems read_planar_points();

    /// With `--check`, calls `checker(context)`, which returns a `Verdict`.
    /// @throws NegativeVerdict if it found a problem.
    template <class Checker>
    void check(const Checker& checker) {
        if (!arguments_.has("--check")) return;
        const Verdict verdict = checker(stage("checking"));
        if (!verdict) throw NegativeVerdict("the check failed: " + verdict.problem);
    }

    void write(const io::Document& result);

private:
    [[nodiscard]] io::ReadOptions read_options();

    Arguments arguments_;
    io::Format format_;
    unsigned threads_ = 0;
    ProgressBar progress_;
};

/// Prints one line on standard error.
void tell(std::string_view message);

}  // namespace planum::cli
