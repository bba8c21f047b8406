#pragma once

#include <string>
#include <utility>

#include <planum/core/polygon.hpp>

#include "arguments.hpp"
#include "command.hpp"

// The parameters that the commands on segments and shapes share.

namespace planum::cli {

/// The argument that `Run::read_segments` reads.
[[nodiscard]] inline Parameter segment_files() {
    return {.names = "SEGMENTS",
            .help = "Tables of x1,y1,x2,y2 or geometry files, joined in order; - is standard input",
            .repeats = true};
}

/// The argument that `Run::read_shapes` reads.
[[nodiscard]] inline Parameter shape_files() {
    return {.names = "SHAPES",
            .help = "Files of polygons, joined in order; - is standard input",
            .repeats = true};
}

[[nodiscard]] inline Parameter shape_file(std::string name) {
    return {std::move(name), "A file of polygons; - is standard input"};
}

[[nodiscard]] inline Parameter fill_option() {
    return {"--fill", "What a shape's rings cover: evenodd, nonzero, positive or negative", "RULE",
            "evenodd"};
}

[[nodiscard]] inline FillRule fill_of(const Arguments& arguments) {
    using enum FillRule;
    return arguments.choice<FillRule>(
        "--fill",
        {{"evenodd", even_odd}, {"nonzero", nonzero}, {"positive", positive}, {"negative", negative}});
}

[[nodiscard]] inline Parameter grid_option() {
    return {"--grid", "Round the corners to multiples of this, and keep the result valid", "STEP"};
}

[[nodiscard]] inline double grid_of(const Arguments& arguments) {
    return arguments.has("--grid") ? arguments.number("--grid", 0) : 0;
}

[[nodiscard]] inline Parameter dissolve_option() {
    return {"--dissolve", "Give one result for all the features, not one for each"};
}

}  // namespace planum::cli
