#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include <planum/io/layer.hpp>

#include "io/stream/progress_meter.hpp"
#include "io/stream/source.hpp"

namespace planum::io::detail {

/// Cuts text into lines of words. `#` starts a comment, and a backslash at the end of a line continues it.
///
/// What takes a word stays on the line. A refusal is an `InvalidInput` with only the cause, to which
/// `parse_text` adds the file and the line.
class TokenReader {
public:
    explicit TokenReader(std::string_view text, ProgressMeter progress = {})
        : text_(text), progress_(progress) {}

    /// These characters end a word too, and each is a word of its own.
    void set_punctuation(std::string_view characters) { punctuation_ = characters; }

    [[nodiscard]] std::size_t offset() const { return offset_; }
    void seek(std::size_t offset) { offset_ = offset; }

    /// Moves to the next word, on whichever line. Returns false if there is none.
    bool find_word();

    /// As `find_word`, for a line that must be there.
    void begin_line();

    /// The same for one of the `count` lines that a header has announced, such as "vertices".
    void begin_record(std::size_t record, std::size_t count, std::string_view what);

    [[nodiscard]] bool at_line_end();

    /// Passes the rest of the line, and its ending.
    void skip_line();

    /// As `skip_line`, but refuses a word on the way.
    void end_line();

    /// Refuses any further word, so that no row past a header's count is dropped.
    void end_file();

    /// The next word, which is empty at the end of the line.
    std::string_view word();
    [[nodiscard]] std::string_view peek_word();

    /// Takes the next word if it is this one, in any case. `keyword` is in lower case.
    bool take(std::string_view keyword);
    void expect(std::string_view keyword);

    /// It may be a NaN or an infinity.
    double number();
    std::int64_t integer();
    std::size_t count();

    /// Replaces `numbers` by the next `count` numbers, or by all that the line has left.
    void read_numbers(std::vector<double>& numbers, std::size_t count);
    void read_numbers(std::vector<double>& numbers);

    /// Refuses a word that was just taken, or the end of the line or the file, in place of what is expected.
    [[noreturn]] void refuse_word(std::string_view found, std::string_view expected) const;

private:
    void skip_blanks();

    std::string_view text_;
    std::string_view punctuation_;
    std::size_t offset_ = 0;
    ProgressMeter progress_;
};

/// Has `parse` read the whole of a text file, and names the file and the line in what it refuses.
[[nodiscard]] Layer parse_text(Source& source, FunctionRef<Layer(TokenReader&)> parse);

}  // namespace planum::io::detail
