#include "outline.hpp"

#include <algorithm>

#include "polygon_parameters.hpp"

namespace planum::cli {
namespace {

void append(std::vector<Point2>& points, std::span<const Point2> more) {
    points.insert(points.end(), more.begin(), more.end());
}

void add_file(Outline& outline, io::Layer& layer) {
    if (layer.geometry.dimension == 4) {
        const io::Array<Segment2> segments = layer.geometry.coordinates.as<Segment2>();
        layer.geometry = io::to_geometry(segments);
    }
    require_planar(layer);
    const auto first = static_cast<Index>(outline.points.size());
    for (const auto [from, to] : io::edges_of(layer.geometry))
        outline.edges.push_back({first + from, first + to});
    append(outline.points, layer.geometry.coordinates.as<Point2>().span());
    append(outline.holes, layer.holes.span());
    append(outline.regions, layer.regions.span());
    if (layer.geometry.point_count() == 0) return;
    outline.is_shapes &=
        std::ranges::all_of(layer.geometry.kinds, [](auto kind) { return kind == io::PartKind::polygon; }) &&
        layer.size() > 0;
}

}  // namespace

Outline Outline::read(Run& run) {
    const Arguments& arguments = run.arguments();
    Outline outline = {.fill = fill_of(arguments), .is_shapes = !arguments.has("--extent")};
    io::ReadOptions options = run.read_options();
    outline.layer = run.read("INPUT", options, [&](io::Layer& layer) { add_file(outline, layer); });

    options = {.columns = {}, .attributes = false, .context = options.context};
    for (const auto& [name, seeds] :
         {std::pair("--holes", &outline.holes), std::pair("--regions", &outline.regions)}) {
        append(*seeds, run.read(name, options, require_planar).geometry.coordinates.as<Point2>().span());
    }
    using enum Extent;
    outline.extent = outline.edges.empty() ? hull : enclosed;
    if (arguments.has("--extent")) {
        outline.extent = arguments.choice<Extent>(
            "--extent", {{"hull", hull}, {"enclosed", enclosed}, {"filled", filled}});
    }
    return outline;
}

std::vector<Parameter> Outline::parameters(const std::vector<Parameter>& more) {
    std::vector<Parameter> all = {
        {.names = "INPUT",
         .help = "Files of polygons; or of points and lines, such as .poly; - is standard input",
         .repeats = true},
        fill_option(),
        {"--extent", "Take all edges as constraints, and keep the hull, what is enclosed, or what is filled",
         "hull|enclosed|filled"},
        {"--holes", "Leave out the parts that hold this file's points", "POINTS"},
        {"--regions", "Label the parts that hold this file's points", "POINTS"}};
    all.insert(all.end(), more.begin(), more.end());
    return all;
}

}  // namespace planum::cli
