#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <planum/core/context.hpp>
#include <planum/core/index.hpp>
#include <planum/core/point.hpp>
#include <planum/subdivision/crossings.hpp>

// Where one set of segments meets another, as roads meet rivers. Meeting and errors are as in crossings.hpp.

namespace planum {

/// Every pair {red, blue} that meets, sorted. O((n + k) log n) time, where k counts the pairs of any colours
/// that meet other than at an end of both.
[[nodiscard]] std::vector<IndexPair> red_blue_pairs(std::span<const Segment2> red,
                                                    std::span<const Segment2> blue,
                                                    const CrossingOptions& options = {});

/// The number of those pairs, in O(n log^2 n) time however many there are (a hereditary segment tree).
/// Segments of one colour may touch and overlap, but must not cross.
/// @throws InvalidInput naming two that do.
[[nodiscard]] std::uint64_t count_red_blue_pairs(std::span<const Segment2> red,
                                                 std::span<const Segment2> blue, const Context& context = {});

}  // namespace planum
