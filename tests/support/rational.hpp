#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <vector>

#include <boost/multiprecision/cpp_int.hpp>

#include <planum/core/point.hpp>
#include <planum/exact/sign.hpp>

// The tests' own exact arithmetic, which shares nothing with the library's.

namespace planum::test {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

/// A fraction that is reduced only on request, since that would take most of the tests' time.
class Rational {
public:
    Rational(double value = 0) {
        int exponent = 0;
        top_ = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent), 53));
        if (top_ == 0) return;
        const int zeros = static_cast<int>(lsb(abs(top_)));
        top_ /= std::int64_t{1} << zeros;
        exponent += zeros - 53;
        (exponent >= 0 ? top_ : bottom_) *= Integer(1) << std::abs(exponent);
    }

    [[nodiscard]] Sign sign() const { return static_cast<Sign>(top_.sign()); }

    [[nodiscard]] Rational reduced() const {
        const Integer divisor = gcd(top_, bottom_);
        return {top_ / divisor, bottom_ / divisor};
    }

    friend Rational operator-(const Rational& a) { return {-a.top_, a.bottom_}; }
    friend Rational operator+(const Rational& a, const Rational& b) {
        // Denominators share powers of two, and leaving those in would double their length at each step.
        const auto shared = std::min(lsb(a.bottom_), lsb(b.bottom_));
        const Integer a_factor = b.bottom_ >> shared;
        return {a.top_ * a_factor + b.top_ * (a.bottom_ >> shared), a.bottom_ * a_factor};
    }
    friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
    friend Rational operator*(const Rational& a, const Rational& b) {
        return {a.top_ * b.top_, a.bottom_ * b.bottom_};
    }
    friend Rational operator/(const Rational& a, const Rational& b) {
        return {a.top_ * b.bottom_ * b.top_.sign(), a.bottom_ * abs(b.top_)};
    }
    friend Rational magnitude(const Rational& a) { return {abs(a.top_), a.bottom_}; }
    friend bool operator==(const Rational& a, const Rational& b) { return (a - b).sign() == Sign::zero; }
    friend auto operator<=>(const Rational& a, const Rational& b) {
        return static_cast<int>((a - b).sign()) <=> 0;
    }

private:
    Rational(Integer top, Integer bottom) : top_(std::move(top)), bottom_(std::move(bottom)) {}

    Integer top_ = 0;
    Integer bottom_ = 1;
};

struct RationalPoint {
    Rational x;
    Rational y;

    friend bool operator==(const RationalPoint&, const RationalPoint&) = default;
};

inline RationalPoint rational(Point2 point) { return {point.x, point.y}; }

using Matrix = std::vector<std::vector<Rational>>;

/// By expansion along the first row.
inline Rational determinant(const Matrix& rows) {
    if (rows.size() == 1) return rows[0][0];
    Rational total;
    for (std::size_t column = 0; column < rows.size(); ++column) {
        Matrix minor(rows.begin() + 1, rows.end());
        for (auto& row : minor) row.erase(row.begin() + static_cast<std::ptrdiff_t>(column));
        const Rational term = rows[0][column] * determinant(minor);
        total = column % 2 == 0 ? total + term : total - term;
    }
    return total;
}

inline Rational turn(const RationalPoint& a, const RationalPoint& b, const RationalPoint& c) {
    return (a.x - c.x) * (b.y - c.y) - (a.y - c.y) * (b.x - c.x);
}

inline Rational squared_distance(const RationalPoint& a, const RationalPoint& b) {
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/// Whether rounding to nearest, ties to even, takes `exact` to `rounded`.
inline bool rounds_to(const Rational& exact, double rounded) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    const auto value = [](double x) {
        return std::isinf(x) ? Rational(std::copysign(0x1p1023, x)) * 2 : Rational(x);
    };
    if (std::isnan(rounded)) return false;
    const bool is_even = (std::bit_cast<std::uint64_t>(rounded) & 1) == 0;
    return std::ranges::all_of(std::array{-infinity, infinity}, [&](double direction) {
        if (rounded == direction) return true;
        const Rational ours = magnitude(exact - value(rounded));
        const Rational theirs = magnitude(exact - value(std::nextafter(rounded, direction)));
        return ours < theirs || (is_even && ours == theirs);
    });
}

inline bool rounds_to(const RationalPoint& exact, Point2 rounded) {
    return rounds_to(exact.x, rounded.x) && rounds_to(exact.y, rounded.y);
}

}  // namespace planum::test
