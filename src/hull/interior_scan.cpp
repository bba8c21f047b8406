#include "hull/interior.hpp"

// Highway compiles this file once for each instruction set, by including it again.
// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "hull/interior_scan.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/cache_control.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace planum::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

#if HWY_HAVE_FLOAT64
using Doubles = hn::ScalableTag<double>;
using Words = hn::Rebind<std::int32_t, Doubles>;

/// `Slabs::nearest_slab` of each lane.
HWY_INLINE hn::Vec<Words> nearest_slabs(const Slabs& slabs, hn::Vec<Doubles> values) {
    const auto all = [](double value) HWY_ATTR { return hn::Set(Doubles(), value); };
    const auto position =
        hn::Mul(hn::Sub(hn::Mul(values, all(0.5)), all(slabs.half_start)), all(slabs.scale));
    return hn::DemoteTo(Words(),
                        hn::IfThenElseZero(hn::Gt(position, all(0)), hn::Min(position, all(slabs.last))));
}
#endif

std::size_t scan(const Interior& interior, std::span<const Point2> points, Index* positions) {
    std::size_t found = 0;
    std::size_t i = 0;
#if HWY_HAVE_FLOAT64
    const Words words;
    const std::size_t lanes = hn::Lanes(words);
    const Slabs columns = interior.columns;
    const Slabs rows = interior.rows;
    const std::int32_t* const limits = interior.limits.data();
    for (; i + lanes <= points.size(); i += lanes) {
        hwy::Prefetch(&points[std::min(i + 256, points.size() - 1)]);
        auto x = hn::Zero(Doubles());
        auto y = hn::Zero(Doubles());
        hn::LoadInterleaved2(Doubles(), &points[i].x, x, y);
        const auto limit = hn::GatherIndex(words, limits, nearest_slabs(columns, x));
        const auto row = nearest_slabs(rows, y);
        const auto inside = hn::And(hn::Lt(hn::And(limit, hn::Set(words, Interior::last_row)), row),
                                    hn::Lt(row, hn::ShiftRight<Interior::row_bits>(limit)));
        const auto outside = hn::Not(inside);
        const auto position = hn::Add(hn::Iota(words, 0), hn::Set(words, static_cast<std::int32_t>(i)));
        hn::StoreU(hn::Compress(position, outside), words,
                   reinterpret_cast<std::int32_t*>(positions + found));
        found += hn::CountTrue(words, outside);
    }
#endif
    for (; i < points.size(); ++i) {
        if (!interior.contains(points[i])) positions[found++] = static_cast<Index>(i);
    }
    return found;
}

}  // namespace planum::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace planum::detail {

HWY_EXPORT(scan);

std::size_t list_outside(const Interior& interior, std::span<const Point2> points, Index* positions) {
    return HWY_DYNAMIC_DISPATCH(scan)(interior, points, positions);
}

}  // namespace planum::detail
#endif
