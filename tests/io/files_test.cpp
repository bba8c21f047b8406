#include <atomic>
#include <filesystem>
#include <thread>

#include <gtest/gtest.h>
#include <sys/stat.h>

#include "io/folder.hpp"
#include "io/helpers.hpp"

namespace planum::io {
namespace {

namespace fs = std::filesystem;

const Document answer{.values = {{"answer", 42}}};
const std::string answer_as_json = "{\"answer\":42}\n";

TEST(Files, TheEndingChoosesTheFormatInAnyCase) {
    const Folder folder;
    write(folder / "points.CSV", {.layers = {from_bytes("[[1,2]]")}});
    EXPECT_EQ(folder.read("points.CSV"), "x,y\n1,2\n");
    EXPECT_FALSE(output_format_of_file("points.csv/other"));
}

TEST(Files, AReplacedFileKeepsItsPermissionsAndItsLinks) {
    const Folder folder;
    folder.write("target", "old");
    const fs::perms permissions = fs::perms::owner_all | fs::perms::group_read;
    fs::permissions(folder / "target", permissions);
    fs::create_symlink("target", folder / "link");

    write(folder / "link", answer);
    EXPECT_EQ(folder.read("target"), answer_as_json);
    EXPECT_EQ(fs::status(folder / "target").permissions(), permissions);
    EXPECT_TRUE(fs::is_symlink(folder / "link"));
    EXPECT_EQ(folder.names().size(), 2U);
}

TEST(Files, AWriteThatStopsHalfwayLeavesOnlyTheOldFile) {
    const Folder folder;
    folder.write("out.json", "old");
    std::atomic<bool> cancel = false;
    const Context context{
        .threads = 1, .cancel = &cancel, .progress = [&](double done) { cancel = done > 0.5; }};
    const Document large{.values = {{"zeros", Column{Numbers(300'000)}}}};

    EXPECT_THROW(write(folder / "out.json", large, {.context = context}), Cancelled);
    EXPECT_EQ(folder.read("out.json"), "old");
    EXPECT_EQ(folder.names().size(), 1U);
}

TEST(Files, APipeIsWrittenToAndNotReplaced) {
    const Folder folder;
    ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
    std::string received;
    std::thread reader([&] { received = folder.read("pipe"); });
    write(folder / "pipe", answer);
    reader.join();
    EXPECT_EQ(received, answer_as_json);
    EXPECT_TRUE(fs::is_fifo(folder / "pipe"));
}

TEST(Files, WhatCannotBeOpenedIsATypedError) {
    const Folder folder;
    fs::create_symlink("loop", folder / "loop");
    for (const char* const name : {"absent/file", "loop", "."}) {
        EXPECT_THROW(std::ignore = read(folder / name), InvalidInput) << name;
        EXPECT_THROW(write(folder / name, answer), Error) << name;
    }
}

}  // namespace
}  // namespace planum::io
