#include <string>

#include <gtest/gtest.h>

#include "cli/shell.hpp"

namespace planum {
namespace {

using testing::IsSubstring;

class ShapeCommands : public ShellTest {
protected:
    ShapeCommands() {
        folder.write("star.csv", "0,0,1,2\n0,1,1,0\n-1,0,1,1\n");
        folder.write("plots.csv", "WKT,name\n\"POLYGON ((0 0,2 0,2 2,0 2,0 0))\",Ash\n,Elm\n");
        folder.write("soils.csv", "WKT,name\n\"POLYGON ((1 0,3 0,3 2,1 2,1 0))\",clay\n");
        folder.write("bow.wkt", "POLYGON ((0 0,6 6,6 0,0 2,0 0))\n");
    }

    /// The same without its last line break.
    std::string line(const std::string& command) {
        const std::string text = output(command);
        return text.substr(0, text.size() - 1);
    }
};

TEST_F(ShapeCommands, Crossings) {
    EXPECT_EQ(line("planum crossings star.csv --check"), R"({"pairs":[[0,1],[0,2],[1,2]]})");
    EXPECT_EQ(
        line("planum crossings star.csv --points --algorithm bentley-ottmann --check"),
        R"({"pairs":[[0,1],[0,2],[1,2]],"points":[[0.3333333333333333,0.6666666666666666]],"segments":[[0,1,2]]})");
    EXPECT_EQ(line("planum crossings star.csv --count"), R"({"count":3})");
    EXPECT_EQ(line("planum crossings star.csv --any --format csv"), "a,b\n0,1");
}

TEST_F(ShapeCommands, CrossingsOfTwoFiles) {
    folder.write("road.wkt", "LINESTRING (-1 1,1 1,1 3)");
    const std::string command = "planum crossings road.wkt --against plots.csv";
    EXPECT_EQ(line(command + " --points --check"),
              R"({"pairs":[[0,3],[1,2]],"points":[[0,1],[1,2]],"segments":[[0],[1]],"against":[[3],[2]]})");
    EXPECT_EQ(line(command + " --count"), R"({"count":2})");
    EXPECT_EQ(line("planum crossings star.csv --against star.csv --count"), R"({"count":9})");
}

TEST_F(ShapeCommands, SubdivideAndPolygonize) {
    EXPECT_PRED_FORMAT2(IsSubstring, R"({"vertices":7,"edges":6,"faces":1})",
                        output("planum subdivide star.csv"));
    EXPECT_PRED_FORMAT2(IsSubstring, R"({"vertices":[0,2],"sources":[0],"faces":[1,0]})",
                        output("planum subdivide plots.csv"));
    EXPECT_PRED_FORMAT2(IsSubstring, R"("areas":[1.5,13.5])",
                        output("planum polygonize bow.wkt --format wkt | planum measure -"));
}

TEST_F(ShapeCommands, Booleans) {
    EXPECT_EQ(line("planum intersection plots.csv soils.csv --check"),
              R"({"polygons":[[[[1,0],[2,0],[2,2],[1,2],[1,0]]]]})");
    EXPECT_EQ(line("planum difference plots.csv soils.csv --format wkt"), "POLYGON ((0 0,1 0,1 2,0 2,0 0))");
    EXPECT_EQ(line("planum xor plots.csv plots.csv"), R"({"polygons":[]})");
    EXPECT_PRED_FORMAT2(IsSubstring, R"("areas":[6])",
                        output("planum union plots.csv soils.csv --check --format wkt | planum measure -"));
    EXPECT_EQ(line("planum union bow.wkt --fill positive --grid 1 --format wkt"),
              "POLYGON ((0 0,2 2,0 2,0 0))");
}

TEST_F(ShapeCommands, OverlayJoinsTheAttributes) {
    const std::string names = " --format csv | sed 's/.*\",//' | cut -d, -f1,2,4,5 | tail -n +2";
    EXPECT_EQ(line("planum overlay plots.csv soils.csv" + names), "Ash,,0,\nAsh,clay,0,0\n,clay,,0");
    EXPECT_EQ(line("planum overlay plots.csv soils.csv --keep first" + names), "Ash,,0,\nAsh,clay,0,0");
    output("(cat soils.csv; sed -n s/clay/sand/p soils.csv) >twice.csv");
    EXPECT_EQ(line("planum overlay plots.csv twice.csv --keep both" + names), "Ash,clay,0,0\nAsh,sand,0,1");
    EXPECT_PRED_FORMAT2(IsSubstring, R"("first":[[0]],"second":[[0,1]])",
                        output("planum overlay plots.csv twice.csv --keep both"));
}

TEST_F(ShapeCommands, ValidateWritesItsVerdictAndRepairMendsIt) {
    folder.write("broken.wkt", "POLYGON ((0 0,1 0,0 1))\nPOLYGON ((0 0,1 0,0 0))\n");
    const Outcome outcome = shell(folder, "planum validate plots.csv bow.wkt broken.wkt");
    EXPECT_EQ(outcome.status, 1);
    for (const char* const part :
         {R"("valid":[true,true,false,false,false])", R"("shape":2,"flaw":"crossing")",
          R"("point":[1.5,1.5])", R"("shape":3,"flaw":"open_ring")", R"("shape":4,"flaw":"short_ring")"}) {
        EXPECT_PRED_FORMAT2(IsSubstring, part, outcome.out);
    }
    EXPECT_PRED_FORMAT2(IsSubstring, "3 of 5 are invalid", outcome.err);
    EXPECT_EQ(line("planum repair bow.wkt broken.wkt --format geojson | planum validate -"),
              R"({"valid":[true,true,true],"problems":[]})");
}

TEST_F(ShapeCommands, ReadEachOthersOutput) {
    EXPECT_EQ(line("planum repair bow.wkt | planum union - | planum union - --format wkt"),
              line("planum union bow.wkt --format wkt"));
    EXPECT_EQ(line("echo 'LINESTRING (0 1,1 1)' | planum clip - plots.csv | planum clip - plots.csv"),
              R"({"lines":[[[[0,1],[1,1]]]]})");
    EXPECT_EQ(shell(folder, "planum repair bow.wkt -o bow.shp").status, 2);
}

TEST_F(ShapeCommands, PassOnTheReferenceSystem) {
    const std::string crs = R"("crs":{"type":"name","properties":{"name":"EPSG:27700"}})";
    EXPECT_PRED_FORMAT2(IsSubstring, crs,
                        line(R"(echo '{"type":"FeatureCollection",)" + crs +
                             R"(,"features":[]}' | planum union - --format geojson)"));
}

TEST_F(ShapeCommands, ARegionLosesItsHeights) {
    EXPECT_EQ(line("echo 'POLYGON Z ((0 0 1,4 0 1,0 4 1,0 0 1))' >z.wkt; "
                   R"(printf 'name,x,y,z\na,1,1,5\n' | planum contains z.wkt - --columns x,y)"),
              R"({"places":["inside"]})");
}

TEST_F(ShapeCommands, OffsetTakesEveryKindOfFeature) {
    EXPECT_EQ(line("planum offset plots.csv --distance -0.5 --format csv"),
              "WKT,name\n\"POLYGON ((0.5 0.5,1.5 0.5,1.5 1.5,0.5 1.5,0.5 0.5))\",Ash\n\"\",Elm");
    folder.write("marks.wkt", "POINT (9 9)\nLINESTRING (0 0,0 2)\n");
    const std::string command =
        "planum offset plots.csv marks.wkt --distance 1 --join mitre --cap square --format geojson";
    EXPECT_PRED_FORMAT2(IsSubstring, R"("areas":[16,0,4,8])", output(command + " | planum measure -"));
    EXPECT_PRED_FORMAT2(IsSubstring, R"("areas":[20])", output(command + " --dissolve | planum measure -"));
}

TEST_F(ShapeCommands, ClipContainsAndMeasure) {
    EXPECT_EQ(line("echo 3,1,-1,1 | planum clip - plots.csv"), R"({"lines":[[[[2,1],[0,1]]]]})");
    EXPECT_EQ(line("echo 3,1,1,1 | planum clip - plots.csv --outside --format wkt"), "LINESTRING (3 1,2 1)");
    folder.write("wells.csv", "p,q\n1,1\n2,1\n3,1\n");
    EXPECT_EQ(line("planum contains plots.csv wells.csv --columns p,q"),
              R"({"places":["inside","boundary","outside"]})");
    EXPECT_EQ(line("planum measure plots.csv"),
              R"({"areas":[4,0],"perimeters":[8,0],"centroids":[[1,1],null],"convex":[true,false]})");
    EXPECT_PRED_FORMAT2(IsSubstring, R"("areas":[3,1,0])",
                        output("planum voronoi wells.csv --within plots.csv"));
}

TEST_F(ShapeCommands, EveryFormatTakesAnEmptyFile) {
    const std::string lines = output(
        ": >e; for c in crossings subdivide polygonize union validate repair measure 'overlay e' 'xor e' "
        "'clip e' "
        "'contains e' 'offset --distance 1' 'voronoi --within e'; do for f in json geojson csv svg; do "
        "planum $c e --format $f || exit; done; done");
    EXPECT_EQ(lines.find("nan"), std::string::npos);
}

}  // namespace
}  // namespace planum
