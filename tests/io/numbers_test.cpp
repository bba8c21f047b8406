#include <bit>
#include <cstdint>
#include <cstdlib>
#include <random>

#include <gtest/gtest.h>

#include "io/helpers.hpp"

namespace planum::io {
namespace {

TEST(Numbers, OfEveryLengthAreTheDoublesThatStrtodGives) {
    std::vector<std::string> cells = {"-0",
                                      "-0.000",
                                      "5.",
                                      ".5",
                                      "1e3",
                                      "1.5E-3",
                                      "9007199254740993",
                                      "4503599627370496.5",
                                      "4503599627370497.5",
                                      "9999999999999999999",
                                      "18446744073709551617"};
    std::mt19937 random(1);
    const auto digits = [&](std::size_t count) {
        std::string run;
        while (run.size() < count) run += static_cast<char>('0' + random() % 10);
        return run;
    };
    for (std::size_t whole = 1; whole <= 26; ++whole) {
        for (std::size_t decimals = 0; decimals <= 26; ++decimals) {
            for (int i = 0; i < 50; ++i) {
                cells.push_back((i % 2 == 0 ? "-" : "") + digits(whole) + '.' + digits(decimals));
            }
        }
    }
    std::string table;
    for (const std::string& cell : cells) table += cell + '\n';

    const Numbers numbers = coordinates_of(from_bytes(table, {.decimal = '.'}));
    ASSERT_EQ(numbers.size(), cells.size());
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const double nearest = std::strtod(cells[i].c_str(), nullptr);
        ASSERT_EQ(std::bit_cast<std::uint64_t>(numbers[i]), std::bit_cast<std::uint64_t>(nearest))
            << cells[i];
    }
}

}  // namespace
}  // namespace planum::io
