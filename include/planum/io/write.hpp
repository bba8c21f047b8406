#pragma once

#include <string>

#include <planum/core/context.hpp>
#include <planum/io/document.hpp>

namespace planum::io {

struct WriteOptions {
    /// The name of an output format. By default the file's ending decides, and failing that it is JSON.
    std::string format{};

    Context context{};
};

/// Writes a document to a file. `-` is standard output.
///
/// An existing file is replaced only by a complete new one, which keeps its permissions. A symbolic link is
/// followed, and a device or a pipe is written to directly. The bytes do not depend on the threads.
/// @throws InvalidInput if the format is unknown or cannot hold the document.
/// @throws Error, naming the file, if the system refuses to write it.
void write(const std::string& path, const Document& document, const WriteOptions& options = {});

/// The bytes that `write` would put in a file.
[[nodiscard]] std::string to_bytes(const Document& document, const WriteOptions& options = {});

}  // namespace planum::io
