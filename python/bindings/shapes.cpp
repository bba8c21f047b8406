#include <utility>

#include <nanobind/stl/vector.h>

#include <planum/io.hpp>

#include "bindings.hpp"
#include "describe.hpp"

// Lists of shapes, lines and segments, and the ways between them and a layer.

namespace planum::python {

void bind_shapes(nb::module_& module) {
    nb::enum_<FillRule>(module, "FillRule")
        .value("evenodd", FillRule::even_odd)
        .value("nonzero", FillRule::nonzero)
        .value("positive", FillRule::positive)
        .value("negative", FillRule::negative);

    bind_result<Shapes>(module, "Shapes", Field{"rings", &Shapes::Arrays::rings},
                        Field{"ring_starts", &Shapes::Arrays::ring_starts},
                        Field{"polygon_starts", &Shapes::Arrays::polygon_starts})
        .def_static("of", io::to_shapes)
        .def_static("polygon",
                    [](const nb::typed<nb::list, nb::any>& rings) {
                        Shapes::Arrays shape;
                        for (const nb::handle ring : rings) shape.rings.push_back(nb::cast<Points>(ring));
                        if (shape.rings.values().empty()) return Shapes(MultiPolygon{});
                        shape.ring_starts.push_back(shape.rings.size());
                        shape.polygon_starts.push_back(1);
                        return Shapes(std::move(shape));
                    })
        .def_static("joined",
                    [](const std::vector<const Shapes*>& lists) {
                        Shapes all;
                        for (const Shapes* const shapes : lists) all.append(*shapes);
                        return all;
                    })
        .def("size", &Shapes::size)
        .def("equals", [](const Shapes& shapes, const Shapes& others) { return shapes == others; })
        .def("at", [](const Shapes& shapes, std::size_t shape) { return Shapes(shapes[shape]); })
        .def("geometry", [](const Shapes& shapes) { return io::to_geometry(shapes); });
    module.def("describe_shapes", describe::shapes, views_input, views_result);
    module.def("describe_region",
               [](const Shapes& region, io::Content wanted) { return describe::region({}, region, wanted); });

    bind_result<Lines>(module, "Lines", Field{"paths", &Lines::Arrays::paths},
                       Field{"path_starts", &Lines::Arrays::path_starts})
        .def_static("of", io::to_lines)
        .def_static("from_paths",
                    [](const nb::typed<nb::list, nb::any>& paths) {
                        Lines::Arrays lines;
                        for (const nb::handle path : paths) {
                            if (const auto corners = nb::cast<Points>(path); !corners.empty())
                                lines.paths.push_back(corners);
                            lines.path_starts.push_back(lines.paths.size());
                        }
                        return Lines(std::move(lines));
                    })
        .def("size", &Lines::size)
        .def("geometry", [](const Lines& lines) { return io::to_geometry(lines); });
    module.def(
        "describe_lines",
        [](const io::Layer& input, const Lines& lines, io::Content wanted) {
            return describe::lines(input, lines, {}, wanted);
        },
        views_input, views_result);

    module.def("segments_of", [](const io::Geometry& geometry) {
        return to_array(copy_of(io::SegmentItems({geometry}).segments()));
    });
}

}  // namespace planum::python
