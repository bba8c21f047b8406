#pragma once

#include <type_traits>

#include <boost/container/small_vector.hpp>

#include <planum/core/polygon.hpp>
#include <planum/polygon/boolean.hpp>

#include "exact/lattice.hpp"
#include "subdivision/shape_range.hpp"
#include "subdivision/tracer.hpp"

// Every polygon result takes one road: a sweep traces the exact boundary, which is then rounded and cut into
// rings.

namespace planum::detail {

/// Runs a sweep while `goes_on()`, and keeps the edges that have the region on just one side. `region` is
/// like a `Coverage`.
template <class Region, class GoesOn = std::true_type>
[[nodiscard]] PlaneGraph trace_boundary(Sweep& sweep, Region& region, const GoesOn& goes_on = {}) {
    Tracer tracer(sweep);
    boost::container::small_vector<Strand, 8> chosen;
    while (sweep.advance() && goes_on()) {
        if (sweep.is_bend()) {
            tracer.follow_bend();
            continue;
        }
        region.update();
        chosen.clear();
        bool is_inside = region.covers_above(sweep.below());
        for (const Strand& strand : sweep.outgoing()) {
            if (!strand.ends_bundle || region.covers_above(strand.slot) == is_inside) continue;
            is_inside = !is_inside;
            chosen.push_back(strand);
        }
        tracer.trace({chosen.data(), chosen.size()});
    }
    return std::move(tracer).finish();
}

/// The valid polygons that a boundary encloses. Takes the job's progress up to `until`.
[[nodiscard]] MultiPolygon polygons_within(PlaneGraph boundary, const exact::Lattice& lattice, Job& job,
                                           double until);

/// `combine`, for input that is validated. Takes the job's progress up to `until`.
[[nodiscard]] MultiPolygon combine(BooleanOperation operation, ShapeRange a, ShapeRange b, FillRule fill,
                                   const exact::Lattice& lattice, Job& job, double until);

}  // namespace planum::detail
