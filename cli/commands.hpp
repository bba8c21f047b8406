#pragma once

#include <vector>

#include "command.hpp"

// A new command is one file in commands/, declared and listed here.

namespace planum::cli {

Command delaunay_command();
Command generate_command();
Command hull_command();
Command voronoi_command();

/// In the order of the help.
[[nodiscard]] inline std::vector<Command> all_commands() {
    return {hull_command(), delaunay_command(), voronoi_command(), generate_command()};
}

}  // namespace planum::cli
