#include <string>

#include <gtest/gtest.h>

#include "cli/shell.hpp"

namespace planum {
namespace {

using testing::IsSubstring;

class MeshCommands : public ShellTest {
protected:
    MeshCommands() {
        folder.write("frame.poly",
                     "8 2 0 0\n1 0 0\n2 9 0\n3 9 9\n4 0 9\n5 3 3\n6 6 3\n7 6 6\n8 3 6\n"
                     "8 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n5 5 6\n6 6 7\n7 7 8\n8 8 5\n1\n1 4 5\n");
        folder.write("plots.csv", "WKT,name\n\"POLYGON ((0 0,2 0,0 2,0 0))\",Ash\n,Elm\n");
        folder.write("ramp.csv", "x,y,z\n0,0,0\n2,0,2\n0,2,0\n2,2,2\n");
    }
};

TEST_F(MeshCommands, APolyFileKeepsItsHoles) {
    for (const std::string command : {"triangulate", "triangulate --conforming", "mesh --max-area 1"}) {
        EXPECT_PRED_FORMAT2(IsSubstring, R"("areas":[72])",
                            output("planum " + command +
                                   " frame.poly --check --format wkt | planum union - | planum measure -"));
    }
}

TEST_F(MeshCommands, EachShapeKeepsItsAttributes) {
    EXPECT_EQ(output("planum triangulate plots.csv --each --check"),
              "{\"points\":[[0,0],[2,0],[0,2]],\"triangles\":[[2,0,1]],\"shapes\":[0]}\n");
    EXPECT_PRED_FORMAT2(IsSubstring, R"("name":"Ash")",
                        output("planum triangulate plots.csv --each --format geojson"));
    EXPECT_EQ(output("planum guards plots.csv | tr 12 00"), "{\"guards\":[[0],[]]}\n");
    EXPECT_EQ(output("planum partition plots.csv --format wkt"), "POLYGON ((0 0,2 0,0 2,0 0))\n");
}

TEST_F(MeshCommands, SaysWhatItCannotDo) {
    EXPECT_EQ(shell(folder, "planum mesh plots.csv --min-angle 45").status, 2);
    EXPECT_EQ(shell(folder, "planum mesh plots.csv --max-area 1e-20").status, 2);
    EXPECT_EQ(shell(folder, "planum contours ramp.csv").status, 2);
    EXPECT_PRED_FORMAT2(IsSubstring, "miss the minimum angle",
                        shell(folder, "echo 'POLYGON ((0 0,9 0,9 1,0 0))' | planum mesh -").err);
    EXPECT_PRED_FORMAT2(IsSubstring, "point 4 repeats",
                        shell(folder, "(cat ramp.csv; echo 0,0,5) | planum terrain -").err);
}

TEST_F(MeshCommands, TerrainAndContours) {
    EXPECT_EQ(output("sed 1s/.*/lon,lat,elevation_m/ ramp.csv | planum terrain -"),
              output("planum terrain ramp.csv"));
    EXPECT_EQ(output("planum terrain ramp.csv --size 3,1 --box=1,0,3,0"),
              "{\"x\":[1,2,3],\"y\":[0],\"heights\":[[1,2,null]]}\n");
    EXPECT_EQ(output("echo 0.5,1 | planum terrain ramp.csv --at - --method natural-neighbor"),
              "{\"heights\":[0.5]}\n");
    EXPECT_EQ(output("planum contours ramp.csv --levels 1"),
              "{\"levels\":[1],\"lines\":[[[[1,2],[1,1],[1,0]]]]}\n");
    EXPECT_EQ(output("echo 'LINESTRING Z (0 1 7,2 1 7)' >ridge.wkt; echo 1,1 | planum terrain ramp.csv "
                     "--breaklines ridge.wkt --at -"),
              "{\"heights\":[7]}\n");
}

TEST_F(MeshCommands, EveryFormatTakesAnEmptyFile) {
    output(
        ": >e; for c in triangulate mesh partition guards terrain 'contours --interval 1'; do "
        "for f in json geojson csv svg ply; do planum $c e --format $f; done; done");
}

}  // namespace
}  // namespace planum
