#include <planum/subdivision.hpp>

#include "bindings.hpp"
#include "describe.hpp"

namespace planum::python {

template <>
struct Layout<Circle> : Layout<double> {};

namespace {

using Segments = std::span<const Segment2>;
using Pairs = std::span<const IndexPair>;

void bind_crossings(nb::module_& module) {
    nb::enum_<CrossingAlgorithm>(module, "CrossingAlgorithm")
        .value("auto", CrossingAlgorithm::automatic)
        .value("bentley_ottmann", CrossingAlgorithm::bentley_ottmann);
    bind_options<CrossingOptions, CrossingAlgorithm>(module, "CrossingOptions");
    bind_result<CrossingPoints>(module, "CrossingPoints", Field{"points", &CrossingPoints::Arrays::points},
                                Field{"segments", &CrossingPoints::Arrays::segments});

    module.def("any_crossing", LongCall<Segments>::of(any_crossing));
    module.def("is_simple", LongCall<Points>::of(is_simple));
    module.def("crossing_pairs", LongCall<Segments>::with_options(crossing_pairs));
    module.def("crossing_points", LongCall<Segments>::with_options(crossing_points));
    module.def("red_blue_pairs", LongCall<Segments, Segments>::with_options(red_blue_pairs));
    module.def("count_red_blue_pairs", LongCall<Segments, Segments>::of(count_red_blue_pairs));
    module.def("any_circle_crossing", LongCall<std::span<const Circle>>::of(any_circle_crossing));
    module.def("any_disc_overlap", LongCall<std::span<const Circle>>::of(any_disc_overlap));
    module.def("check_crossing_pairs", LongCall<Segments, Pairs>::of(check_crossing_pairs));
    module.def("check_crossing_points", LongCall<Segments, const CrossingPoints&>::of(check_crossing_points));
    module.def("check_red_blue_pairs", LongCall<Segments, Segments, Pairs>::of(check_red_blue_pairs));
    module.def("describe_crossing_points", describe::crossing_points, views_input, views_result);
}

void bind_edge_list(nb::module_& module) {
    using Arrays = Subdivision::Arrays;
    bind_result<Subdivision>(module, "Subdivision", Field{"points", &Arrays::points},
                             Field{"leaving", &Arrays::leaving}, Field{"origins", &Arrays::origins},
                             Field{"next", &Arrays::next}, Field{"previous", &Arrays::previous},
                             Field{"faces", &Arrays::faces}, Field{"sources", &Arrays::sources},
                             Field{"boundaries", &Arrays::boundaries},
                             Field{"isolated_vertices", &Arrays::isolated_vertices})
        .def("cycle",
             [](const Subdivision& self, Index half_edge) { return to_array(self.cycle(half_edge)); })
        .def("around", [](const Subdivision& self, Index vertex) { return to_array(self.around(vertex)); })
        .def("polygons", &Subdivision::polygons, nb::call_guard<Unlocked>());
    bind_options<SubdivideOptions, bool, double>(module, "SubdivideOptions");
    bind_options<PolygonizeOptions, double>(module, "PolygonizeOptions");
    module.def("subdivide", LongCall<Segments>::with_options(subdivide));
    module.def("polygonize", LongCall<Segments>::with_options(polygonize));
    module.def("describe_subdivision", describe::subdivision, views_input);
}

template <auto member>
auto covers(const Overlay& overlay) {
    return view_member(overlay.*member, nb::find(overlay));
}

void bind_overlay(nb::module_& module) {
    nb::enum_<describe::Faces>(module, "Faces")
        .value("any", describe::Faces::any)
        .value("both", describe::Faces::both)
        .value("first", describe::Faces::first)
        .value("second", describe::Faces::second);
    using Dictionary = nb::typed<nb::dict, nb::str, nb::any>;
    nb::class_<Overlay>(module, "Overlay")
        .def_ro("subdivision", &Overlay::subdivision)
        .def_prop_ro("first", covers<&Overlay::first>)
        .def_prop_ro("second", covers<&Overlay::second>)
        .def("arrays",
             [](nb::handle_t<Overlay> self) {
                 auto arrays = nb::borrow<Dictionary>(self.attr("subdivision").attr("arrays")());
                 for (const char* const name : {"first", "second"}) arrays[name] = self.attr(name);
                 return arrays;
             })
        .def("__init__", [](Overlay* self, const Dictionary& arrays) {
            Overlay overlay{nb::cast<Subdivision>(nb::type<Subdivision>()(arrays))};
            load_member(overlay.first, arrays["first"]);
            load_member(overlay.second, arrays["second"]);
            new (self) Overlay(std::move(overlay));
        });
    bind_options<OverlayOptions, FillRule, double>(module, "OverlayOptions");
    module.def("overlay", LongCall<const Shapes&, const Shapes&>::with_options(overlay));
    module.def("describe_overlay", describe::overlay);
}

}  // namespace

void bind_subdivision(nb::module_& module) {
    bind_crossings(module);
    bind_edge_list(module);
    bind_overlay(module);
}

}  // namespace planum::python
