#include "command.hpp"

#include <algorithm>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <map>

#include "sides.hpp"

namespace planum::bench {
namespace {

Operands make_operands(const std::string& name, const std::string& count) {
    const Workload* workload = find_workload(name);
    return workload != nullptr ? workload->generate(std::stoul(count)) : read_map(name, std::stoul(count));
}

/// Linux then starts again from the present size.
void reset_peak_resident_bytes() { std::ofstream("/proc/self/clear_refs") << 5; }

}  // namespace

double peak_resident_bytes() {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") continue;
    double kilobytes = 0;
    status >> kilobytes;
    return 1024 * kilobytes;
}

void save_operands(std::span<const std::string, 3> arguments) {
    save(make_operands(arguments[0], arguments[1]), arguments[2]);
}

void run_side(std::span<const std::string> arguments) {
    const std::map<std::string, Side (*)(Task, const Operands&)> sides = {{"planum", planum_side},
                                                                          {"planum-calls", planum_calls_side},
                                                                          {"cgal", cgal_side},
                                                                          {"boost", boost_side}};
    const Workload* workload = find_workload(arguments[1]);
    const Operands operands =
        arguments.size() > 4 ? load(arguments[4]) : make_operands(arguments[1], arguments[2]);

    reset_peak_resident_bytes();
    const double bytes_before = peak_resident_bytes();
    const Side side =
        sides.at(arguments[0])(workload != nullptr ? workload->task : Task::union_of_all, operands);
    const Outcome first = side();
    std::vector<double> seconds = {first.seconds};
    for (double left = std::stod(arguments[3]) - first.seconds; left > 0; left -= seconds.back()) {
        seconds.push_back(side().seconds);
    }
    std::ranges::sort(seconds);
    std::cout << std::setprecision(15) << R"({"seconds": )" << seconds[(seconds.size() - 1) / 2]  //
              << R"(, "total": )" << first.total                                                  //
              << R"(, "memory": )" << first.peak_bytes - bytes_before << "}\n";
}

}  // namespace planum::bench
