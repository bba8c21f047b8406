#include <string_view>
#include <utility>
#include <vector>

#include "columns.hpp"
#include "describe.hpp"

namespace planum::describe {
namespace {

/// A new geometry for each feature of the input.
io::Document replaced(const io::Layer& input, const char* key, const io::Geometry& result, io::Paint paint,
                      io::Content wanted) {
    if (wanted == io::Content::values) return {.values = {{key, io::Column{result}}}};
    const io::Layer layer{result, input.attributes, paint};
    if (wanted == io::Content::picture) return {.layers = {faint(input), layer}};
    return {.layers = {layer}};
}

io::Boolean boolean(bool truth) { return truth ? io::Boolean::yes : io::Boolean::no; }

std::string_view name_of(Containment place) {
    if (place == Containment::boundary) return "boundary";
    return place == Containment::inside ? "inside" : "outside";
}

}  // namespace

io::Document region(std::span<const io::Layer> inputs, const Shapes& region, io::Content wanted) {
    const io::Geometry polygons = region.rings().empty() ? io::Geometry{} : io::to_geometry(region);
    if (wanted == io::Content::values) return {.values = {{"polygons", polygons}}};
    io::Document document;
    if (wanted == io::Content::picture) {
        for (const io::Layer& input : inputs) document.layers.push_back(faint(input));
    }
    document.layers.push_back({.geometry = polygons, .paint = io::Paint::accent});
    return document;
}

io::Document shapes(const io::Layer& input, const Shapes& shapes, io::Paint paint, io::Content wanted) {
    return replaced(input, "shapes", io::to_geometry(shapes), paint, wanted);
}

io::Document lines(const io::Layer& input, const Lines& lines, const io::Layer& region, io::Content wanted) {
    io::Document document = replaced(input, "lines", io::to_geometry(lines), io::Paint::accent, wanted);
    if (wanted == io::Content::picture) document.layers.insert(document.layers.begin(), faint(region));
    return document;
}

io::Document problems(const io::Layer& input, std::span<const Problem> problems, io::Content wanted) {
    const io::Array<Index> shapes = map(problems, [](const Problem& problem) { return problem.shape; });
    const io::Array<Point2> points = map(problems, [](const Problem& problem) { return problem.point; });
    std::vector<io::Attribute> fields = {
        {"shape", {shapes}},
        {"flaw", texts(problems, [](const Problem& problem) { return name_of(problem.flaw); })},
        {"ring", {map(problems, [](const Problem& problem) { return problem.ring; })}},
        {"message", texts(problems, [](const Problem& problem) { return problem.message; })}};

    if (wanted == io::Content::values) {
        std::vector valid(input.size(), io::Boolean::yes);
        for (const Index shape : shapes) valid[shape] = io::Boolean::no;
        fields.push_back({"point", io::Column::tuples(points)});
        return {.values = {{"valid", io::Column{std::move(valid)}},
                           {"problems", io::Column{io::Records(fields)}}}};
    }
    io::Layer places{io::Geometry::points(points), io::select(input.attributes, shapes), io::Paint::accent};
    add_all(places, fields);
    if (wanted == io::Content::picture) return {.layers = {faint(input), places}};
    return {.layers = {places}};
}

io::Document containment(const io::PointItems& input, std::span<const Containment> places,
                         const io::Layer& region, io::Content wanted) {
    const io::Geometry& points = input.points().geometry;
    if (wanted == io::Content::picture) {
        io::GeometryBuilder outside;
        io::GeometryBuilder covered;
        for (std::size_t point = 0; point < places.size(); ++point) {
            io::GeometryBuilder& dots = places[point] == Containment::outside ? outside : covered;
            dots.add_part(points, point);
            dots.end_feature();
        }
        return {.layers = {faint(region),
                           faint({std::move(outside).finish()}),
                           {.geometry = std::move(covered).finish(), .paint = io::Paint::accent}}};
    }
    const io::Column words = input.per_item(texts(places, name_of));
    if (wanted == io::Content::values) return {.values = {{"places", words}}};
    io::Layer layer = input.layer_per_item(points);
    layer.add("place", words);
    return {.layers = {layer}};
}

io::Document measures(const io::Layer& input, std::span<const Measures> measures, io::Content wanted) {
    const io::Column areas{map(measures, [](const Measures& shape) { return shape.area; })};
    const io::Column perimeters{map(measures, [](const Measures& shape) { return shape.perimeter; })};
    const io::Column convex{map(measures, [](const Measures& shape) { return boolean(shape.is_convex); })};

    Buffer<Point2> found;
    Buffer<Index> picks;
    for (const Measures& shape : measures) {
        picks.push_back(shape.centroid ? static_cast<Index>(found.size()) : no_index);
        if (shape.centroid) found.push_back(*shape.centroid);
    }
    const io::Array<Point2> centroids = std::move(found);
    const io::Array<Index> centroid_of_shape = std::move(picks);

    if (wanted == io::Content::values) {
        return {.values = {{"areas", areas},
                           {"perimeters", perimeters},
                           {"centroids", io::Column::tuples(centroids).select(centroid_of_shape)},
                           {"convex", convex}}};
    }
    if (wanted == io::Content::picture) {
        return {.layers = {{input.geometry, input.attributes, io::Paint::by_size},
                           {.geometry = io::Geometry::points(centroids), .paint = io::Paint::accent}}};
    }
    const auto coordinates = [&](Axis axis) {
        return io::Column{map(centroids, [&](Point2 point) { return coordinate(point, axis); })}.select(
            centroid_of_shape);
    };
    io::Layer layer = input;
    layer.add("area", areas);
    layer.add("perimeter", perimeters);
    layer.add("centroid_x", coordinates(Axis::x));
    layer.add("centroid_y", coordinates(Axis::y));
    layer.add("convex", convex);
    return {.layers = {layer}};
}

}  // namespace planum::describe
