#pragma once

#include <string>

#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include "io/folder.hpp"

namespace planum {

struct Outcome {
    /// The exit status, or minus the signal that ended the process.
    int status;
    std::string out;
    std::string err;
};

/// A shell line at work in a folder, with the built command on its path.
class Process {
public:
    Process(const Folder& folder, const std::string& line) {
        const std::string script = "cd '" + folder / "" +
                                   "'; PATH='" PLANUM_FOLDER "':$PATH; exec </dev/null >'" +
                                   streams_ / "out" + "' 2>'" + streams_ / "err" + "'; " + line;
        id_ = fork();
        if (id_ != 0) return;
        execl("/bin/sh", "sh", "-c", script.c_str(), nullptr);
        _exit(127);
    }

    /// That of the command itself if the line starts with `exec`.
    [[nodiscard]] pid_t id() const { return id_; }

    [[nodiscard]] Outcome wait() const {
        int status = 0;
        waitpid(id_, &status, 0);
        return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), streams_.read("out"),
                streams_.read("err")};
    }

private:
    Folder streams_;
    pid_t id_;
};

inline Outcome shell(const Folder& folder, const std::string& line) { return Process(folder, line).wait(); }

class ShellTest : public testing::Test {
protected:
    /// The output of a line that must succeed without a word.
    std::string output(const std::string& line) {
        const Outcome outcome = shell(folder, line);
        EXPECT_EQ(outcome.status, 0) << line;
        EXPECT_EQ(outcome.err, "") << line;
        return outcome.out;
    }

    Folder folder;
};

}  // namespace planum
