#include <string>

#include <planum/core/error.hpp>
#include <planum/exact/transform.hpp>

#include "core/job.hpp"
#include "core/validate.hpp"
#include "exact/rounding.hpp"

namespace planum {
namespace {

using exact::DoubleDouble;
using exact::Dyadic;
using Row = std::array<double, 3>;

Dyadic dot(const Row& a, const Row& b) {
    return Dyadic(a[0]) * Dyadic(b[0]) + Dyadic(a[1]) * Dyadic(b[1]) + Dyadic(a[2]) * Dyadic(b[2]);
}

bool two_product_is_exact(double a, double b) { return a == 0 || b == 0 || std::abs(a * b) > 0x1p-900; }

/// The row times (x, y, 1), by error-free sums and products. What they leave over bounds the error, and is
/// zero for a translation or a scaling, so that even a tie is settled here.
std::optional<double> try_to_apply(const Row& row, Point2 point) {
    if (!two_product_is_exact(row[0], point.x) || !two_product_is_exact(row[1], point.y)) return std::nullopt;
    const DoubleDouble x_term = exact::two_product(row[0], point.x);
    const DoubleDouble y_term = exact::two_product(row[1], point.y);
    const DoubleDouble linear = exact::two_sum(x_term.high, y_term.high);
    const DoubleDouble total = exact::two_sum(linear.high, row[2]);

    double offset = total.low;
    double left_over = 0;
    for (const double low : {linear.low, x_term.low, y_term.low}) {
        const DoubleDouble sum = exact::two_sum(offset, low);
        offset = sum.high;
        left_over += std::abs(sum.low);
    }
    const double radius = left_over == 0 ? 0 : 2 * left_over + 4 * exact::unit_roundoff * std::abs(offset);
    return exact::round_if_certain(total.high, offset, radius);
}

double apply_row(const Row& row, Point2 point) {
    if (const auto result = try_to_apply(row, point)) return *result;
    return dot(row, {point.x, point.y, 1}).rounded();
}

template <class Map>
void require_finite(const Map& map) {
    for (const Row& row : map.rows) {
        if (!std::ranges::all_of(row, [](double coefficient) { return std::isfinite(coefficient); })) {
            throw InvalidInput("a coefficient of the map is not finite");
        }
    }
}

template <class Map>
std::vector<Point2> transform_each(const Map& map, std::span<const Point2> points, const Context& context) {
    detail::Job job(context);
    require_finite(map);
    detail::require_within_limit(points.size());
    detail::require_finite(points);
    std::vector<Point2> images(points.size());
    job.begin_stage(1, points.size());
    job.for_blocks(points.size(), [&](std::size_t begin, std::size_t end) {
        for (auto row = static_cast<Index>(begin); row < end; ++row) {
            const std::optional<Point2> image = transform(map, points[row]);
            if (!image)
                throw InvalidInput("point " + std::to_string(row) + ": the map sends it to infinity", row);
            images[row] = *image;
        }
    });
    job.finish();
    return images;
}

AffineMap2 affine_part(const ProjectiveMap2& map) { return {{map.rows[0], map.rows[1]}}; }

}  // namespace

Point2 transform(const AffineMap2& map, Point2 point) {
    require_finite(map);
    return detail::in_standard_float_mode(
        [&] { return Point2{apply_row(map.rows[0], point), apply_row(map.rows[1], point)}; });
}

std::optional<Point2> transform(const ProjectiveMap2& map, Point2 point) {
    require_finite(map);
    const detail::StandardFloatMode mode;
    const Row column = {point.x, point.y, 1};
    const Dyadic weight = dot(map.rows[2], column);
    if (weight.sign() == Sign::zero) return std::nullopt;
    return Point2{rounded_quotient(dot(map.rows[0], column), weight),
                  rounded_quotient(dot(map.rows[1], column), weight)};
}

std::vector<Point2> transform(const AffineMap2& map, std::span<const Point2> points,
                              const TransformOptions& options) {
    return transform_each(map, points, options.context);
}

std::vector<Point2> transform(const ProjectiveMap2& map, std::span<const Point2> points,
                              const TransformOptions& options) {
    return transform_each(map, points, options.context);
}

ProjectiveMap2 compose(const ProjectiveMap2& outer, const ProjectiveMap2& inner) {
    require_finite(outer);
    require_finite(inner);
    const detail::StandardFloatMode mode;
    ProjectiveMap2 product;
    for (std::size_t j = 0; j < 3; ++j) {
        const Row column = {inner.rows[0][j], inner.rows[1][j], inner.rows[2][j]};
        for (std::size_t i = 0; i < 3; ++i) product.rows[i][j] = dot(outer.rows[i], column).rounded();
    }
    return product;
}

AffineMap2 compose(const AffineMap2& outer, const AffineMap2& inner) {
    return affine_part(compose(ProjectiveMap2::from(outer), ProjectiveMap2::from(inner)));
}

std::optional<ProjectiveMap2> inverse(const ProjectiveMap2& map) {
    require_finite(map);
    const detail::StandardFloatMode mode;
    const auto entry = [&](std::size_t i, std::size_t j) { return Dyadic(map.rows[i % 3][j % 3]); };
    const auto cofactor = [&](std::size_t i, std::size_t j) {
        return entry(i + 1, j + 1) * entry(i + 2, j + 2) - entry(i + 1, j + 2) * entry(i + 2, j + 1);
    };
    Dyadic determinant;
    for (std::size_t j = 0; j < 3; ++j) determinant += entry(0, j) * cofactor(0, j);
    if (determinant.sign() == Sign::zero) return std::nullopt;

    ProjectiveMap2 result;
    for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = 0; j < 3; ++j) result.rows[i][j] = rounded_quotient(cofactor(j, i), determinant);
    }
    return result;
}

std::optional<AffineMap2> inverse(const AffineMap2& map) {
    const std::optional<ProjectiveMap2> result = inverse(ProjectiveMap2::from(map));
    if (!result) return std::nullopt;
    return affine_part(*result);
}

}  // namespace planum
