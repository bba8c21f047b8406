#pragma once

#include <optional>
#include <span>

#include "arguments.hpp"
#include "command.hpp"

namespace planum::cli {

struct Invocation {
    const Command* command;
    Arguments arguments;
};

/// Reads the command line. If it asks for the help or the version, prints that and returns nothing.
/// @throws InvalidInput for bad usage.
[[nodiscard]] std::optional<Invocation> parse(std::span<const Command> commands, int argc,
                                              const char* const* argv);

}  // namespace planum::cli
