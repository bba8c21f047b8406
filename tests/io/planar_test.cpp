#include <array>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "io/helpers.hpp"

namespace planum::io {
namespace {

std::vector<Segment2> segments_of(std::string_view file) {
    const SegmentItems items(from_bytes(file, {.segments = true}));
    return {items.segments().begin(), items.segments().end()};
}

TEST(Planar, ShapesKeepTheirIndicesAndGoBack) {
    const Layer layer =
        from_bytes("POLYGON EMPTY\nMULTIPOLYGON (((0 0,9 0,0 9,0 0),(1 1,1 2,2 1,1 1)),((9 9,8 9,9 9)))");
    const Shapes shapes = to_shapes(layer.geometry);
    ASSERT_EQ(shapes.size(), 2U);
    EXPECT_TRUE(shapes[0].empty());
    EXPECT_EQ(shapes[1],
              (MultiPolygon{{{{0, 0}, {9, 0}, {0, 9}}, {{{1, 1}, {1, 2}, {2, 1}}}}, {{{9, 9}, {8, 9}}}}));
    EXPECT_EQ(written({to_geometry(shapes)}, "wkt"), written(layer, "wkt"));
    EXPECT_EQ(to_shapes(from_bytes("").geometry), Shapes());
}

TEST(Planar, MixedFeaturesAreRefusedOrTakenApart) {
    const Geometry mixed =
        from_bytes("POLYGON EMPTY\nGEOMETRYCOLLECTION (POINT (5 5),POLYGON ((0 0,1 0,0 1,0 0)))").geometry;
    EXPECT_THROW((void)to_shapes(mixed), InvalidInput);
    EXPECT_EQ(to_shapes(only_polygons(mixed))[1], (MultiPolygon{{{{0, 0}, {1, 0}, {0, 1}}}}));
    EXPECT_EQ(to_lines(without_polygons(mixed))[1], (std::vector<Path>{{{5, 5}}}));
    EXPECT_EQ(written({to_geometry(to_lines(only_polygons(mixed)))}, "wkt"),
              "GEOMETRYCOLLECTION EMPTY\nLINESTRING (0 0,1 0,0 1,0 0)\n");
    EXPECT_THROW((void)to_lines(from_bytes("POINT Z (1 2 3)").geometry), InvalidInput);
}

TEST(Planar, OpenRingsAreNotedAndSurviveJoining) {
    const Layer layer =
        from_bytes(R"({"type":"Polygon","coordinates":[[[0,0],[9,0],[0,9],[0,0]],[],[[1,1],[1,2],[2,1]]]})");
    const Array<Index> open = concatenate(std::array{layer, layer}).geometry.open_rings;
    EXPECT_EQ(std::vector(open.begin(), open.end()), (std::vector<Index>{2, 5}));
}

TEST(Planar, ATableNamesTheEndsInAnyOrder) {
    for (const char* const table :
         {"1,2,3,4", "Main,1,2,3,4", "id,a,b,c,d\n7,1,2,3,4", "x,y,xend,yend\n1,2,3,4",
          "x1,x2,y2,y1,lanes\n1,3,4,2,6", "from_lat,from_lon,to_lat,to_lon\n2,1,4,3"}) {
        EXPECT_EQ(segments_of(table), (std::vector<Segment2>{{{1, 2}, {3, 4}}})) << table;
    }
    EXPECT_THROW(segments_of("1,2\n3,4"), InvalidInput);
}

TEST(Planar, EdgesKeepTheAttributesOfTheirFeature) {
    const SegmentItems items(from_bytes("WKT,name\n\"POLYGON ((0 0,1 0,0 1,0 0))\",a\n,b\nPOINT (5 5),c\n"));
    EXPECT_EQ(attribute_as_json(items.layer(), "name"), R"(["a","a","a","c"])");
    EXPECT_EQ(items.segments()[2], (Segment2{{0, 1}, {0, 0}}));
    EXPECT_EQ(items.segments()[3], (Segment2{{5, 5}, {5, 5}}));
}

}  // namespace
}  // namespace planum::io
