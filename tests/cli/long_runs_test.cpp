// A named pipe holds the command at a known place for as long as a test likes.

#include <array>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <string>
#include <thread>

#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/stat.h>

#include "cli/shell.hpp"

namespace planum {
namespace {

class LongRun : public testing::Test {
protected:
    LongRun() { mkfifo((folder / "pipe").c_str(), 0600); }

    /// A run whose input comes late enough for the progress bar to be due.
    Outcome slow_run(const std::string& redirection) {
        const Process process(folder, "planum hull pipe " + redirection);
        std::ofstream pipe(folder / "pipe");
        std::this_thread::sleep_for(std::chrono::milliseconds(400));
        pipe << "0,0\n";
        pipe.close();
        return process.wait();
    }

    Folder folder;
};

TEST_F(LongRun, CtrlCEndsAWaitForInput) {
    const Process process(folder, "exec planum hull - <pipe");
    std::ofstream pipe(folder / "pipe");
    // More than a pipe holds, so that the command is reading by the time that this returns.
    pipe << std::string(300'000, '\n') << std::flush;
    kill(process.id(), SIGINT);
    const Outcome outcome = process.wait();
    EXPECT_EQ(outcome.status, 130);
    EXPECT_EQ(outcome.out + outcome.err, "");
}

TEST_F(LongRun, CtrlCEndsAWaitForAFullPipe) {
    const Process process(folder, "exec planum generate disc -n 1e5 >pipe");
    std::ifstream pipe(folder / "pipe");
    pipe.ignore(100);
    kill(process.id(), SIGINT);
    EXPECT_EQ(process.wait().status, 130);
}

TEST_F(LongRun, CtrlCWhileWritingLeavesOnlyTheOldFile) {
    folder.write("out.geojson", "old");
    const Process process(folder, "exec planum generate uniform -n 5e6 --threads 1 -o out.geojson");
    while (folder.names().size() < 3 && std::filesystem::file_size(folder / "out.geojson") == 3) {
        std::this_thread::yield();
    }
    kill(process.id(), SIGINT);
    EXPECT_EQ(process.wait().status, 130);
    EXPECT_TRUE(folder.read("out.geojson") == "old");
    EXPECT_EQ(folder.names().size(), 2U);
}

TEST_F(LongRun, ShowsProgressOnATerminalAndErasesIt) {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    ASSERT_TRUE(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    EXPECT_EQ(slow_run(std::string("2>") + ptsname(terminal)).out, "{\"dimension\":0,\"vertices\":[0]}\n");

    std::string shown;
    std::array<char, 256> piece{};
    for (ssize_t size = 0; (size = read(terminal, piece.data(), piece.size())) > 0;)
        shown.append(piece.data(), size);
    close(terminal);
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "% reading", shown);
    EXPECT_TRUE(shown.ends_with("\r\x1B[K"));
}

TEST_F(LongRun, ShowsNoProgressElsewhere) { EXPECT_EQ(slow_run("").err, ""); }

}  // namespace
}  // namespace planum
