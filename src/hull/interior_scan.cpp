#include "hull/interior.hpp"

// Highway compiles this file once for each instruction set, by including it again.
// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "hull/interior_scan.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace planum::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

std::size_t scan(const Interior& interior, std::span<const Point2> points, Index first_row, Index* rows) {
    std::size_t found = 0;
    std::size_t i = 0;
#if HWY_HAVE_FLOAT64
    const hn::ScalableTag<double> doubles;
    const hn::RebindToSigned<decltype(doubles)> integers;
    const std::size_t lanes = hn::Lanes(doubles);
    const auto zero = hn::Zero(doubles);
    const auto half = hn::Set(doubles, 0.5);
    const auto half_start = hn::Set(doubles, interior.slabs.half_start);
    const auto scale = hn::Set(doubles, interior.slabs.scale);
    const auto last = hn::Set(doubles, interior.slabs.last);

    for (; i + lanes <= points.size(); i += lanes) {
        auto x = zero;
        auto y = zero;
        hn::LoadInterleaved2(doubles, &points[i].x, x, y);
        const auto position = hn::Mul(hn::Sub(hn::Mul(x, half), half_start), scale);
        const auto slab =
            hn::ConvertTo(integers, hn::IfThenElseZero(hn::Gt(position, zero), hn::Min(position, last)));
        const auto floor = hn::GatherIndex(doubles, interior.floors.data(), slab);
        const auto ceiling = hn::GatherIndex(doubles, interior.ceilings.data(), slab);
        const auto inside = hn::And(hn::Lt(floor, y), hn::Lt(y, ceiling));
        if (hn::AllTrue(doubles, inside)) continue;

        std::array<std::uint8_t, 8> inside_bits{};
        hn::StoreMaskBits(doubles, inside, inside_bits.data());
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            rows[found] = first_row + static_cast<Index>(i + lane);
            found += 1 - ((inside_bits[lane / 8] >> (lane % 8)) & 1);
        }
    }
#endif
    for (; i < points.size(); ++i) {
        if (!interior.contains(points[i])) rows[found++] = first_row + static_cast<Index>(i);
    }
    return found;
}

}  // namespace planum::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace planum::detail {

HWY_EXPORT(scan);

std::size_t list_rows_outside(const Interior& interior, std::span<const Point2> points, Index first_row,
                              Index* rows) {
    return HWY_DYNAMIC_DISPATCH(scan)(interior, points, first_row, rows);
}

}  // namespace planum::detail
#endif
