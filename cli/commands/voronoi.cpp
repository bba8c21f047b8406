#include <utility>

#include <planum/voronoi.hpp>

#include "commands.hpp"
#include "run.hpp"

namespace planum::cli {
namespace {

io::Geometry polygons_of(const VoronoiCells& cells) {
    io::GeometryBuilder builder;
    for (Index row = 0; row < cells.size(); ++row) {
        builder.add_part(io::PartKind::polygon, cells.corners(row));
        builder.end_feature();
    }
    return std::move(builder).finish();
}

void write_cells(Run& run, const io::PointItems& input, const Box2& clip) {
    const VoronoiCells cells =
        voronoi_cells(input.planar(), clip, {.context = run.stage("building the cells")});
    run.check(
        [&](const Context& context) { return check_voronoi_cells(input.planar(), clip, cells, context); });

    io::Layer layer = input.layer_per_item(polygons_of(cells));
    const io::Column areas = input.per_item(io::Column{cells.areas()});
    if (run.wanted() == io::Content::values) {
        Jagged<Index> neighbors;
        for (Index row = 0; row < cells.size(); ++row) neighbors.push_back(cells.neighbors(row));
        run.write({.values = {{"cells", io::Column{layer.geometry}},
                              {"areas", areas},
                              {"neighbors", input.per_item(input.as_items(io::Column::jagged(neighbors)))}}});
    } else if (run.wanted() == io::Content::picture) {
        layer.paint = io::Paint::patchwork;
        run.write({.layers = {layer, {input.points().geometry}}, .frame = clip});
    } else {
        layer.add("area", areas);
        run.write({.layers = {layer}});
    }
}

/// The edges of one kind, as objects with the keys that this kind needs.
io::Column edges_of(const io::PointItems& input, const VoronoiDiagram& diagram, VoronoiEdge::Kind kind) {
    using enum VoronoiEdge::Kind;
    Buffer<Index> sites;
    Buffer<Index> vertices;
    Buffer<Point2> origins;
    Buffer<Vector2> directions;
    for (const VoronoiEdge& edge : diagram.edges()) {
        if (edge.kind() != kind) continue;
        for (const Index site : edge.sites) sites.push_back(site);
        if (kind != line) vertices.push_back(edge.vertices[0]);
        if (kind == segment) vertices.push_back(edge.vertices[1]);
        if (kind == line) origins.push_back(diagram.origin(edge));
        if (kind != segment) directions.push_back(diagram.direction(edge));
    }

    const io::Array<Index> ends = std::move(vertices);
    const io::Attribute between = {"sites",
                                   input.as_items(io::Column::tuples(io::Array(std::move(sites)), 2))};
    const io::Attribute direction = {"direction",
                                     io::Column::tuples(io::Array(std::move(directions)).as<double>(), 2)};
    if (kind == segment) return {io::Records({between, {"vertices", io::Column::tuples(ends, 2)}})};
    if (kind == ray) return {io::Records({between, {"vertex", {ends}}, direction})};
    return {io::Records({between, {"point", io::Column::tuples(std::move(origins))}, direction})};
}

void write_diagram(Run& run, const io::PointItems& input) {
    const VoronoiDiagram diagram = voronoi(input.planar(), {.context = run.stage("building the diagram")});
    run.check([&](const Context& context) { return check_voronoi(input.planar(), diagram, context); });
    run.write({.values = {{"vertices", io::Column::tuples(diagram.vertices())},
                          {"segments", edges_of(input, diagram, VoronoiEdge::Kind::segment)},
                          {"rays", edges_of(input, diagram, VoronoiEdge::Kind::ray)},
                          {"lines", edges_of(input, diagram, VoronoiEdge::Kind::line)}}});
}

void execute(Run& run) {
    const std::optional<Box2> clip = run.arguments().box("--clip");
    const io::PointItems input = run.read_planar_points();
    if (!clip && run.wanted() == io::Content::values) {
        write_diagram(run, input);
    } else {
        write_cells(run, input, clip ? *clip : io::frame_around(input.planar()));
    }
}

}  // namespace

Command voronoi_command() {
    return {
        .name = "voronoi",
        .summary = "The Voronoi diagram of points, or its cells in a box",
        .examples = {"planum generate uniform -n 200 | planum voronoi - --clip=0,0,1,1 -o cells.svg",
                     R"(printf 'name,x,y\nAsh,0,0\nElm,4,0\nOak,1,3\n' | planum voronoi - -o trees.geojson)"},
        .parameters = {point_files(),
                       {.names = "--clip",
                        .help = "Give the cells in this box. Without it, JSON gives the unbounded "
                                "diagram, and other formats take a box around the points",
                        .value_name = "XMIN,YMIN,XMAX,YMAX"}},
        .algorithms = {"divide-and-conquer"},
        .execute = execute};
}

}  // namespace planum::cli
