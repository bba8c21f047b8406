#pragma once

#include <string_view>

#include "io/stream/file_start.hpp"

namespace planum::io::detail {

/// @throws InvalidInput, with its name and the way to convert it, for a known format that has no reader.
/// `ending` is in lower case.
void refuse_foreign_format(const Source& source, const FileStart& start, std::string_view ending);

}  // namespace planum::io::detail
