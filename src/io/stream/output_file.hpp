#pragma once

#include <string>
#include <string_view>

#include "io/stream/descriptor.hpp"

namespace planum::io::detail {

/// A file that appears whole or not at all: the bytes go to a temporary file beside it, which `commit`
/// renames. What cannot be replaced, such as a pipe, gets them directly.
class OutputFile {
public:
    explicit OutputFile(Job& job) : job_(job) {}

    /// Removes the temporary file, unless it was committed.
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    /// `-` is standard output.
    void open(const std::string& path);

    void write(std::string_view bytes) const { file_.write_all(bytes, job_); }
    void commit();

private:
    void open_temporary();

    Job& job_;
    Descriptor file_;
    std::string target_;
    std::string temporary_;
};

}  // namespace planum::io::detail
