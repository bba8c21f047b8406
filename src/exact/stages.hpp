#pragma once

#include <optional>

#include "core/job.hpp"
#include "exact/dyadic.hpp"
#include "exact/filter.hpp"
#include "exact/integer_scale.hpp"
#include "exact/polynomials.hpp"

// The two exact stages. They are slow to compile, so only this module and its tests include them.

namespace planum::exact {

template <class Polynomial, int Bits, std::size_t N>
[[nodiscard]] auto evaluate_with_bits(const Differences<N>& variables, const IntegerScale& scale) {
    return evaluate<Polynomial>(variables,
                                [&](Difference variable) { return scale.integer<Bits>(variable); });
}

/// The second stage. Returns `use(value, e)`, where `value` is the polynomial of the variables over 2^e, in
/// the narrowest integers that hold them. Returns none if they span too many binary digits.
template <class Polynomial, class Result, std::size_t N, class Use>
[[nodiscard, gnu::flatten]] std::optional<Result> with_fixed_ints(const Differences<N>& variables,
                                                                  const Use& use) {
    IntegerScale scale;
#pragma GCC unroll 16
    for (const Difference variable : variables) scale.include(variable);
    if (!scale.is_finite()) return std::nullopt;

    // With these widths, a polynomial of degree 4 just fits in two, four and eight limbs.
    if (scale.bits() <= 30)
        return use(evaluate_with_bits<Polynomial, 30>(variables, scale), scale.exponent());
    if (scale.bits() <= 62)
        return use(evaluate_with_bits<Polynomial, 62>(variables, scale), scale.exponent());
    if (scale.bits() <= 126)
        return use(evaluate_with_bits<Polynomial, 126>(variables, scale), scale.exponent());
    return std::nullopt;
}

template <class Polynomial, std::size_t N>
[[nodiscard]] std::optional<Sign> sign_by_fixed_ints(const Differences<N>& variables) {
    return with_fixed_ints<Polynomial, Sign>(variables, [](const auto& value, int) { return value.sign(); });
}

/// The third stage, which always answers.
template <class Polynomial, std::size_t N>
[[nodiscard, gnu::noinline]] auto evaluate_in_dyadics(const Differences<N>& variables) {
    detail::Job::poll_current();
    return evaluate<Polynomial>(variables, [](Difference variable) { return Dyadic(variable); });
}

template <class Polynomial, class... Arguments>
Sign unfiltered_sign(Arguments... arguments) {
    if (const auto sign = sign_by_fixed_ints<Polynomial>(Polynomial::variables(arguments...))) return *sign;
    return evaluate_in_dyadics<Polynomial>(Polynomial::variables(arguments...)).sign();
}

}  // namespace planum::exact
