#include "exact/dyadic.hpp"

#include <planum/core/error.hpp>

#include "exact/integer_scale.hpp"

namespace planum::exact {
namespace {

/// The double nearest to `digits * 2^exponent`, for digits of 55 to 63 bits.
double nearest_double(std::uint64_t digits, int exponent) {
    constexpr int precision = 53;
    constexpr int lowest_exponent = -1074;
    const int dropped = std::max(64 - std::countl_zero(digits) - precision, lowest_exponent - exponent);
    if (dropped >= 64) return 0;
    const std::uint64_t kept = digits >> dropped;
    const std::uint64_t rest = digits - (kept << dropped);
    const std::uint64_t half = std::uint64_t{1} << (dropped - 1);
    const bool round_up = rest > half || (rest == half && kept % 2 == 1);
    return std::ldexp(static_cast<double>(kept + (round_up ? 1 : 0)), exponent + dropped);
}

}  // namespace

Dyadic::Dyadic(double value) {
    if (!std::isfinite(value)) throw InvalidInput("a coordinate is not finite");
    if (value == 0) return;
    const BinaryForm form(value);
    mantissa_ = form.mantissa;
    exponent_ = form.exponent;
}

Dyadic::Dyadic(Difference difference) : Dyadic(difference.minuend) {
    *this += Dyadic(-difference.subtrahend);
}

double Dyadic::rounded() const { return rounded_quotient(*this, Dyadic(1.0)); }

Dyadic& Dyadic::operator+=(const Dyadic& term) {
    if (term.sign() == Sign::zero) return *this;
    if (sign() == Sign::zero) return *this = term;
    if (exponent_ >= term.exponent_) {
        mantissa_ <<= exponent_ - term.exponent_;
        mantissa_ += term.mantissa_;
        exponent_ = term.exponent_;
    } else {
        mantissa_ += term.mantissa_ << (term.exponent_ - exponent_);
    }
    return *this;
}

Dyadic operator+(Dyadic a, const Dyadic& b) {
    a += b;
    return a;
}

Dyadic operator-(const Dyadic& a, const Dyadic& b) { return -b + a; }

Dyadic operator-(Dyadic a) {
    a.mantissa_.backend().negate();
    return a;
}

Dyadic operator*(const Dyadic& a, const Dyadic& b) {
    Dyadic product;
    multiply(product.mantissa_, a.mantissa_, b.mantissa_);
    product.exponent_ = a.exponent_ + b.exponent_;
    return product;
}

double rounded_quotient(const Dyadic& numerator, const Dyadic& denominator) {
    if (numerator.sign() == Sign::zero) return 0;
    Dyadic::Integer top = abs(numerator.mantissa_);
    Dyadic::Integer bottom = abs(denominator.mantissa_);

    // A quotient of 56 or 57 bits, whose last also stands for the remainder, rounds as the exact one does.
    const int shift = 56 + static_cast<int>(msb(bottom)) - static_cast<int>(msb(top));
    (shift >= 0 ? top : bottom) <<= std::abs(shift);
    Dyadic::Integer quotient;
    Dyadic::Integer remainder;
    divide_qr(top, bottom, quotient, remainder);
    const std::uint64_t digits = static_cast<std::uint64_t>(quotient) | (remainder.is_zero() ? 0 : 1);

    const double magnitude = nearest_double(digits, numerator.exponent_ - denominator.exponent_ - shift);
    return numerator.sign() == denominator.sign() ? magnitude : 0 - magnitude;
}

}  // namespace planum::exact
