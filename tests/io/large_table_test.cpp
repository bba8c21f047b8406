// Tables of several windows, where rows meet the borders between blocks.

#include <algorithm>
#include <atomic>
#include <string>

#include <gtest/gtest.h>

#include "io/folder.hpp"
#include "io/helpers.hpp"

namespace planum::io {
namespace {

constexpr int row_count = 150'000;

/// Row `i` is the point (i, -i) on three lines. Its label's lines look like rows themselves.
std::string table_with_line_breaks() {
    std::string text = "label,x,y\r\n";
    for (int row = 0; row < row_count; ++row) {
        text += "\"a\r\nb,8,9\r\n\"\"\"," + std::to_string(row) + ",-" + std::to_string(row) + "\r\n";
    }
    return text;
}

TEST(LargeTable, LineBreaksInsideQuotesStartNoRow) {
    const Folder folder;
    folder.write("table.csv", table_with_line_breaks());
    Numbers expected;
    for (int row = 0; row < row_count; ++row) expected.insert(expected.end(), {1.0 * row, -1.0 * row});

    for (const unsigned threads : {1U, 0U}) {
        const Layer layer = read(folder / "table.csv", {.context = {.threads = threads}});
        EXPECT_TRUE(coordinates_of(layer) == expected);
        EXPECT_EQ(std::get<Texts>(layer.find("label")->cells)[row_count - 1], "a\r\nb,8,9\r\n\"");
    }
}

TEST(LargeTable, TheFirstBadRowIsReported) {
    const std::string rows = table_with_line_breaks();
    try {
        std::ignore = from_bytes(rows + "c,first,0\r\n" + rows);
        FAIL();
    } catch (const InvalidInput& error) {
        EXPECT_STREQ(error.what(), "input: line 450002: column 'x' holds 'first', which is not a number");
        EXPECT_EQ(error.row(), Index{row_count});
    }
}

TEST(LargeTable, ARowOrACommentMayBeLongerThanAWindow) {
    const std::string filler(3'000'000, 'a');
    const Layer layer = from_bytes('#' + filler + "\nx,y,note\n1,2,\"\n" + filler + "\n\"\n3,4,b\n");
    EXPECT_EQ(coordinates_of(layer), (Numbers{1, 2, 3, 4}));
}

TEST(LargeTable, ReportsProgressAndCanBeCancelled) {
    const std::string text = table_with_line_breaks();
    Numbers seen;
    std::ignore = from_bytes(text, {.context = {.progress = [&](double done) { seen.push_back(done); }}});
    EXPECT_TRUE(std::ranges::is_sorted(seen));
    EXPECT_EQ(seen.back(), 1);

    std::atomic<bool> cancel = false;
    const Context context{.cancel = &cancel, .progress = [&](double done) { cancel = done > 0.1; }};
    EXPECT_THROW(std::ignore = from_bytes(text, {.context = context}), Cancelled);
}

}  // namespace
}  // namespace planum::io
