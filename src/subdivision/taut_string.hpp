#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include <planum/core/index.hpp>
#include <planum/core/point.hpp>
#include <planum/exact/sign.hpp>

namespace planum::detail {

enum class Side : std::uint8_t { below, above };

/// A vertex that must stay on one side of a path. The path may touch it.
struct Peg {
    Index vertex;
    Side side;
};

/// The shortest path from left to right between pegs, by the funnel algorithm, in linear time.
///
/// The points' x must never fall as their index rises. Of two with the same x, the later counts as a hair
/// further right.
class TautString {
public:
    explicit TautString(std::span<const Point2> points) : points_(points) {}

    /// The vertices of the path after `from`, until the next call. The pegs lie between the ends, in order.
    [[nodiscard]] std::span<const Index> pull(Index from, std::span<const Peg> pegs, Index to);

private:
    void add(Peg peg);
    [[nodiscard]] Sign turn(Index a, Index b, Index c) const;
    [[nodiscard]] std::deque<Index>& wall(Side side) { return walls_[side == Side::above ? 1 : 0]; }

    std::span<const Point2> points_;

    /// What is settled. The funnel opens from its last vertex.
    std::vector<Index> path_;

    std::array<std::deque<Index>, 2> walls_;
};

}  // namespace planum::detail
