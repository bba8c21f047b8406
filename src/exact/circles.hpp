#pragma once

#include <planum/core/circle.hpp>
#include <planum/exact/sign.hpp>

// Predicates on circles that are already validated, under a Job.

namespace planum::exact {

/// The x of a circle's leftmost or rightmost point.
struct Extreme {
    double center;

    /// The radius, negated for the leftmost.
    double offset;
};

[[nodiscard]] Sign compare_extremes(Extreme a, Extreme b);

/// Whether the leftmost point of `circle` is in the closed disc.
[[nodiscard]] bool starts_in(const Circle& circle, const Circle& disc);

[[nodiscard]] bool discs_meet(const Circle& a, const Circle& b);
[[nodiscard]] bool circles_meet(const Circle& a, const Circle& b);

}  // namespace planum::exact
