#pragma once

#include <boost/multiprecision/cpp_int.hpp>

#include "exact/number.hpp"

namespace planum::exact {

/// The last stage's number: an integer of any size times a power of two. It holds any double, and any sum or
/// product of its own kind.
class Dyadic {
public:
    Dyadic() = default;

    /// @throws InvalidInput if the value is not finite.
    explicit Dyadic(double value);
    explicit Dyadic(Difference difference);

    [[nodiscard]] Sign sign() const { return static_cast<Sign>(mantissa_.sign()); }

    /// The nearest double.
    [[nodiscard]] double rounded() const;

    Dyadic& operator+=(const Dyadic& term);
    friend Dyadic operator+(Dyadic a, const Dyadic& b);
    friend Dyadic operator-(const Dyadic& a, const Dyadic& b);
    friend Dyadic operator-(Dyadic a);
    friend Dyadic operator*(const Dyadic& a, const Dyadic& b);

    friend double rounded_quotient(const Dyadic& numerator, const Dyadic& denominator);

private:
    // 512 bits in place keep ordinary coordinates off the heap.
    using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<512>,
                                                  boost::multiprecision::et_off>;

    Integer mantissa_;
    int exponent_ = 0;
};

/// The double nearest to the quotient: the even one in a tie, infinite beyond the largest, and never `-0.0`.
/// The denominator must not be zero.
[[nodiscard]] double rounded_quotient(const Dyadic& numerator, const Dyadic& denominator);

}  // namespace planum::exact
