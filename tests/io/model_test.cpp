#include <array>
#include <limits>
#include <utility>

#include <gtest/gtest.h>

#include "io/helpers.hpp"

namespace planum::io {
namespace {

TEST(Array, CopiesShareTheItemsAndKeepThemAlive) {
    std::vector<Point2> points = {{1, 2}, {3, 4}};
    const double* const first = &points[0].x;
    const Array<double> numbers = Array(std::move(points)).as<double>();
    EXPECT_EQ(numbers.begin(), first);
    EXPECT_EQ(as_json({numbers}), "[1,2,3,4]");
}

TEST(Runs, MayBecomeUneven) {
    RunsBuilder builder;
    for (const std::size_t end : {2U, 4U, 4U, 7U}) builder.end_run(end);
    const Runs runs = std::move(builder).finish();
    EXPECT_FALSE(runs.all_have_length(2));
    EXPECT_EQ(as_json({Numbers{0, 1, 2, 3, 4, 5, 6}, {runs}}), "[[0,1],[2,3],[],[4,5,6]]");
}

TEST(Column, SelectionsCompose) {
    const Column once = Column{Numbers{10, 11, 12}}.select(std::vector<Index>{2, no_index, 0});
    EXPECT_EQ(as_json(once.select(std::vector<Index>{2, 1, no_index, 0})), "[10,null,null,12]");
}

TEST(Layer, KeepsAttributeNamesApart) {
    Layer layer = from_bytes("x,y,area\n0,0,5\n");
    layer.add("area", {Numbers{6}});
    EXPECT_EQ(written(layer, "csv"), "x,y,area,area_2\n0,0,5,6\n");
}

TEST(Layer, ConcatenationMatchesAttributesByName) {
    const std::array layers = {from_bytes("x,y,a,b\n0,0,1,one\n"), Layer{},
                               from_bytes("x,y,c,a\n1,1,true,2.5\n")};
    EXPECT_EQ(written(concatenate(layers), "csv"), "x,y,a,b,c\n0,0,1,one,\n1,1,2.5,,true\n");
    EXPECT_THROW(std::ignore = concatenate(std::array{layers[0], from_bytes("1,2,3")}), InvalidInput);
}

TEST(PointItems, SharesTheCoordinatesOfATable) {
    const Layer layer = from_bytes("1,2\n3,4\n");
    EXPECT_EQ(&PointItems(layer).planar()[0].x, layer.geometry.coordinates.begin());
    EXPECT_THROW(std::ignore = PointItems(from_bytes("1,2,3")).planar(), InvalidInput);
}

TEST(PointItems, ANullGeometryKeepsItsIndex) {
    const PointItems items(from_bytes(R"([
        {"type": "Feature", "id": "none", "geometry": null},
        {"type": "Feature", "id": "two", "geometry": {"type": "LineString", "coordinates": [[1, 2], [3, 4]]}}])"));
    EXPECT_EQ(written(items.points(), "csv"), "x,y,id\n1,2,two\n3,4,two\n");
    EXPECT_EQ(as_json(items.as_items({std::vector<Index>{1, 0}})), "[2,1]");
    EXPECT_EQ(as_json(items.per_item(Column{Numbers{8, 9}})), "[null,8,9]");
    EXPECT_EQ(written(items.layer_per_item(items.points().geometry), "csv"),
              "WKT,id\n\"\",none\n\"POINT (1 2)\",two\n\"POINT (3 4)\",two\n");
}

TEST(Frame, IsFiniteAndHasAreaAtAnyScale) {
    constexpr double huge = std::numeric_limits<double>::max();
    for (const Ring& points : std::vector<Ring>{{},
                                                {{1e300, 1e300}},
                                                {{0, 0}, {5e-324, 0}},
                                                {{-huge, huge}, {huge, huge}},
                                                {{1e9, 0}, {1e9, 1e-30}}}) {
        const Box2 frame = frame_around(points);
        EXPECT_TRUE(-huge <= frame.min.x && frame.min.x < frame.max.x && frame.max.x <= huge);
        EXPECT_TRUE(-huge <= frame.min.y && frame.min.y < frame.max.y && frame.max.y <= huge);
        for (const Point2 point : points) EXPECT_TRUE(frame.contains(point));
    }
}

}  // namespace
}  // namespace planum::io
