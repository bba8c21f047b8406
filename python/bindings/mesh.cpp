#include <planum/mesh.hpp>

#include "bindings.hpp"
#include "describe.hpp"

namespace planum::python {
namespace {

using SizeFunction = nb::typed<nb::callable, double(double, double)>;

/// The function and the domain must outlive the options.
void make_options(MeshOptions* options, double min_angle, double max_area, double max_edge,
                  const std::optional<SizeFunction>& size, std::size_t max_triangles, const Domain& domain) {
    new (options) MeshOptions{min_angle, max_area, max_edge, {}, max_triangles, domain};
    if (!size) return;
    options->size = [function = nb::handle(*size)](Point2 point) {
        const nb::gil_scoped_acquire lock;
        return nb::cast<double>(nb::float_(function(point.x, point.y)));
    };
}

void bind_terrain(nb::module_& module) {
    nb::enum_<Repeats>(module, "Repeats")
        .value("mean", Repeats::mean)
        .value("first", Repeats::first)
        .value("lowest", Repeats::lowest)
        .value("highest", Repeats::highest);
    nb::enum_<Interpolation>(module, "Interpolation")
        .value("linear", Interpolation::linear)
        .value("natural_neighbor", Interpolation::natural_neighbor);
    nb::class_<Terrain>(module, "Terrain")
        .def_prop_ro("mesh", &Terrain::mesh)
        .def_prop_ro("heights", [](const Terrain& self) { return view(self.heights(), nb::find(self)); })
        .def_prop_ro("conflicts", [](const Terrain& self) { return view(self.conflicts(), nb::find(self)); })
        .def("levels", [](const Terrain& self, double interval) { return to_array(self.levels(interval)); })
        .def("heights_at",
             [](const Terrain& self, Points places, Interpolation method, const Call& call) {
                 return to_array(run(call, [&](const Context& context) {
                     return self.heights_at(places, {method, context});
                 }));
             })
        .def("sample",
             [](const Terrain& self, Box2 box, std::size_t columns, std::size_t rows, Interpolation method,
                const Call& call) {
                 return to_array(run(call, [&](const Context& context) {
                     return self.sample({box, columns, rows}, {method, context});
                 }));
             })
        .def("contours", [](const Terrain& self, std::span<const double> levels, const Call& call) {
            return run(call, [&](const Context& context) { return self.contours(levels, context); });
        });
    module.def("terrain",
               [](std::span<const Point3> points, Pairs breaklines, Repeats repeats, const Call& call) {
                   return run(call, [&](const Context& context) {
                       return Terrain(points, {breaklines, repeats, context});
                   });
               });
    module.def("with_heights",
               [](const io::PointItems& items) { return to_array(copy_of(items.with_heights().span())); });
    module.def("describe_terrain", describe::terrain, views_input);
}

}  // namespace

void bind_mesh(nb::module_& module) {
    nb::class_<MeshOptions>(module, "MeshOptions")
        .def("__init__", make_options, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg(),
             nb::arg(), nb::keep_alive<1, 5>(), nb::keep_alive<1, 7>());
    module.def("quality_mesh", LongCall<Points, Pairs>::with_options(quality_mesh));
    module.def("quality_mesh", LongCall<const Shapes&>::with_options(quality_mesh));
    bind_options<QuadtreeMeshOptions, std::size_t>(module, "QuadtreeMeshOptions");
    module.def("quadtree_mesh", LongCall<std::span<const Segment2>>::with_options(quadtree_mesh));
    module.def("greedy_triangulation", LongCall<Points>::of(greedy_triangulation));
    bind_terrain(module);
}

}  // namespace planum::python
