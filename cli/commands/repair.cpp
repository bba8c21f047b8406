#include <array>

#include <planum/polygon/boolean.hpp>
#include <planum/polygon/repair.hpp>

#include "commands.hpp"
#include "describe.hpp"
#include "polygon_parameters.hpp"
#include "run.hpp"

namespace planum::cli {
namespace {

void execute(Run& run) {
    const Arguments& arguments = run.arguments();
    RepairOptions options{.grid = grid_of(arguments), .context = run.stage("repairing")};
    if (arguments.has("--fill")) options.fill = fill_of(arguments);
    const ShapeFile input = run.read_shapes("SHAPES");
    const Shapes repaired = repair_each(input.shapes, options);
    if (arguments.has("--dissolve")) {
        const MultiPolygon all =
            union_of(repaired, {.grid = options.grid, .context = run.stage("dissolving")});
        run.write(describe::region(std::array{input.layer}, all, run.wanted()));
    } else {
        run.write(describe::shapes(input.layer, repaired, io::Paint::accent, run.wanted()));
    }
}

}  // namespace

Command repair_command() {
    return {.name = "repair",
            .summary = "The valid form of each shape",
            .examples = {"echo 'POLYGON ((0 0,6 6,6 0,0 2,0 0))' | planum repair - --format wkt"},
            .parameters = {shape_files(),
                           {"--fill", "evenodd, nonzero, positive or negative; by default no lobe is lost",
                            "RULE"},
                           grid_option(),
                           dissolve_option()},
            .execute = execute};
}

}  // namespace planum::cli
