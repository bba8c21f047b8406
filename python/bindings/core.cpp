#include "bindings.hpp"

namespace planum::python {

void bind_core(nb::module_& module) {
    nb::enum_<Distribution>(module, "Distribution")
        .value("uniform", Distribution::uniform)
        .value("disc", Distribution::disc)
        .value("circle", Distribution::circle)
        .value("grid", Distribution::grid)
        .value("gaussian", Distribution::gaussian)
        .value("clusters", Distribution::clusters);

    module.def("bounding_box", bounding_box);
    module.def("generate", [](Distribution kind, std::size_t count, std::size_t dimension, std::uint64_t seed,
                              const Call& call) {
        return to_array(run(call, [&](const Context& context) {
            return generate_coordinates(kind, count, dimension, {.seed = seed, .context = context});
        }));
    });
}

}  // namespace planum::python
