// Runs one race on points, or one side of a race on polygons, and prints the figures as JSON for run.py.

#include <algorithm>
#include <chrono>
#include <iostream>

#include "inputs.hpp"
#include "polygons/command.hpp"
#include "races.hpp"

namespace planum::bench {
namespace {

using Inputs = std::vector<std::vector<Point2>>;

/// A small size gets many inputs, or the branch predictor would learn the one by heart.
Inputs load_inputs(const std::string& name, std::size_t count) {
    Inputs inputs = {load_points(name, count, 0)};
    while (inputs.size() * count < 100'000 && count > 0)
        inputs.push_back(load_points(name, count, inputs.size()));
    return inputs;
}

double seconds_for_one(const Race::Side& side, const Inputs& inputs) {
    const auto start = std::chrono::steady_clock::now();
    for (const auto& points : inputs) {
        [[maybe_unused]] const volatile std::size_t result = side(points);
    }
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    return elapsed.count() / static_cast<double>(inputs.size());
}

/// The sides take turns, so that a slow spell of the machine falls on all alike.
void print_medians(const Race& race, const Inputs& inputs, int rounds) {
    std::map<std::string, std::vector<double>> times;
    for (int round = 0; round < rounds; ++round) {
        for (const auto& [name, side] : race.sides) times[name].push_back(seconds_for_one(side, inputs));
    }
    const char* separator = "{";
    for (auto& [name, seconds] : times) {
        std::ranges::sort(seconds);
        std::cout << separator << '"' << name << "\": " << seconds[seconds.size() / 2];
        separator = ", ";
    }
    std::cout << "}\n";
}

int run_race(std::span<const std::string> arguments) {
    Race race = races(static_cast<unsigned>(std::stoul(arguments[3]))).at(arguments[0]);
    const Inputs inputs = load_inputs(arguments[1], std::stoul(arguments[2]));
    const bool runs_alone = arguments.size() == 6;
    if (runs_alone) race.sides = {{arguments[5], race.sides.at(arguments[5])}};
    print_medians(race, inputs, std::stoi(arguments[4]));
    if (runs_alone || std::ranges::all_of(inputs, race.sides_agree)) return 0;
    std::cerr << "the sides disagree\n";
    return 1;
}

int run(const std::vector<std::string>& words) {
    const std::span<const std::string> arguments = words;
    const bool has_five_or_six = arguments.size() == 5 || arguments.size() == 6;
    if (arguments.size() == 4 && arguments[0] == "save") {
        save_operands(arguments.last<3>());
        return 0;
    }
    if (has_five_or_six && arguments[0] == "side") {
        run_side(arguments.subspan(1));
        return 0;
    }
    if (has_five_or_six) return run_race(arguments);
    std::cerr << "usage: planum_bench RACE INPUT COUNT THREADS ROUNDS [ONLY_SIDE]\n"
                 "       planum_bench save WORKLOAD COUNT FILE\n"
                 "       planum_bench side planum|planum-calls|cgal|boost WORKLOAD COUNT SECONDS [FILE]\n"
                 "WORKLOAD: segments, diagonals, smooth, spiky, discs, strips, pairs, or a map to dissolve\n";
    return 2;
}

}  // namespace
}  // namespace planum::bench

int main(int argc, char** argv) try {
    return planum::bench::run({argv + 1, argv + argc});
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
