#include <planum/delaunay.hpp>

#include "bindings.hpp"
#include "describe.hpp"

namespace planum::python {

void bind_delaunay(nb::module_& module) {
    using Arrays = Triangulation::Arrays;
    bind_result<Triangulation>(module, "Triangulation", Field{"triangles", &Arrays::triangles},
                               Field{"neighbors", &Arrays::neighbors}, Field{"hull", &Arrays::hull},
                               Field{"vertex_of_row", &Arrays::vertex_of_row})
        .def("dimension", &Triangulation::dimension)
        .def("edges", [](const Triangulation& mesh) { return to_array(mesh.edges()); });

    module.def("delaunay", LongCall<Points>::of(delaunay));
    module.def("check_delaunay", LongCall<Points, const Triangulation&>::of(check_delaunay));
    module.def("check_delaunay", LongCall<Points, std::span<const std::array<Index, 3>>>::of(check_delaunay));
    module.def("describe_triangulation", describe::triangulation, views_input, views_result);

    nb::class_<TriangleLocator>(module, "TriangleLocator")
        .def("locate", [](const TriangleLocator& locator, Points queries, const Call& call) {
            return to_array(
                run(call, [&](const Context& context) { return locator.locate(queries, {context}); }));
        });
    module.def("triangle_locator", [](Points points, const Triangulation& mesh, const Call& call) {
        return run(call, [&](const Context& context) { return TriangleLocator(points, mesh, {context}); });
    });
}

}  // namespace planum::python
