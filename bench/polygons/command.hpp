#pragma once

#include <span>
#include <string>

namespace planum::bench {

// A WORKLOAD is a name that `find_workload` knows, or else a map to dissolve.

/// `WORKLOAD COUNT FILE`: writes the operands, for every side to read.
void save_operands(std::span<const std::string, 3> arguments);

/// `SIDE WORKLOAD COUNT SECONDS [FILE]`: repeats one side's work for so long, and at least once. Prints as
/// JSON its median seconds, its total, and the bytes by which holding the input and one round raised the peak
/// resident size. Those are right only with a FILE of saved operands, as making them leaves freed memory.
void run_side(std::span<const std::string> arguments);

}  // namespace planum::bench
