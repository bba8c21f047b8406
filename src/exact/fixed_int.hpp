#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "exact/number.hpp"

namespace planum::exact {

__extension__ using Int128 = __int128;
__extension__ using Uint128 = unsigned __int128;

/// The second stage's number: an integer below 2^Bits in magnitude, in two's complement, lowest limb first.
///
/// A sum or product has a type wide enough for any result, so nothing overflows and nothing is allocated.
template <int Bits>
struct FixedInt {
    static constexpr int size = Bits / 64 + 1;

    std::array<std::uint64_t, size> limbs;

    /// All ones if the number is negative, otherwise 0.
    [[nodiscard]] std::uint64_t sign_mask() const { return 0 - (limbs.back() >> 63); }

    /// Any limb, also above those that are stored.
    [[nodiscard]] std::uint64_t limb(int i) const { return i < size ? limbs[i] : sign_mask(); }

    [[nodiscard]] Sign sign() const {
        std::uint64_t any_bits = 0;
        for (const std::uint64_t bits : limbs) any_bits |= bits;
        return sign_mask() != 0 ? Sign::negative : static_cast<Sign>(any_bits != 0);
    }

    /// The caller vouches that the result is below 2^Bits. So too for `-=`.
    template <int B>
    FixedInt& operator+=(const FixedInt<B>& term) {
        Uint128 sum = 0;
        for (int i = 0; i < size; ++i) {
            sum = (sum >> 64) + limbs[i] + term.limb(i);
            limbs[i] = static_cast<std::uint64_t>(sum);
        }
        return *this;
    }

    template <int B>
    FixedInt& operator-=(const FixedInt<B>& term) {
        Int128 difference = 0;
        for (int i = 0; i < size; ++i) {
            difference = (difference >> 64) + limbs[i] - term.limb(i);
            limbs[i] = static_cast<std::uint64_t>(difference);
        }
        return *this;
    }

    template <int Wider>
    [[nodiscard]] FixedInt<Wider> widened() const {
        FixedInt<Wider> wide{};
        for (int i = 0; i < wide.size; ++i) wide.limbs[i] = limb(i);
        return wide;
    }
};

template <int A, int B>
[[nodiscard]] auto operator+(const FixedInt<A>& a, const FixedInt<B>& b) {
    return a.template widened<std::max(A, B) + 1>() += b;
}

template <int A, int B>
[[nodiscard]] auto operator-(const FixedInt<A>& a, const FixedInt<B>& b) {
    return a.template widened<std::max(A, B) + 1>() -= b;
}

template <int A, int B>
[[nodiscard]] FixedInt<A + B> operator*(const FixedInt<A>& a, const FixedInt<B>& b) {
    FixedInt<A + B> product{};
    if constexpr (A < 64 && B < 64 && A + B >= 64) {
        const Int128 wide =
            Int128{static_cast<std::int64_t>(a.limbs[0])} * static_cast<std::int64_t>(b.limbs[0]);
        product.limbs = {static_cast<std::uint64_t>(wide), static_cast<std::uint64_t>(wide >> 64)};
    } else {
        // Long multiplication modulo the product's width is right for negative numbers too.
#pragma GCC unroll 16
        for (int i = 0; i < product.size; ++i) {
            Uint128 column = 0;
#pragma GCC unroll 16
            for (int j = 0; i + j < product.size; ++j) {
                column = (column >> 64) + Uint128{a.limb(i)} * b.limb(j) + product.limbs[i + j];
                product.limbs[i + j] = static_cast<std::uint64_t>(column);
            }
        }
    }
    return product;
}

/// The number to a relative 2^-96.
template <int Bits>
[[nodiscard]] DoubleDouble approximate(const FixedInt<Bits>& number) {
    static_assert(Bits < 512, "the error bound counts on at most 16 half limbs");
    const bool negative = number.sign() == Sign::negative;
    const FixedInt<Bits> absolute = negative ? (FixedInt<Bits>{} -= number) : number;
    DoubleDouble total{0, 0};
    double weight = negative ? -1 : 1;
    for (const std::uint64_t limb : absolute.limbs) {
        for (const auto half : {static_cast<std::uint32_t>(limb), static_cast<std::uint32_t>(limb >> 32)}) {
            const DoubleDouble sum = two_sum(total.high, half * weight);
            total = {sum.high, total.low + sum.low};
            weight *= 0x1p32;
        }
    }
    return two_sum(total.high, total.low);
}

}  // namespace planum::exact
