#include <sstream>
#include <string>

#include <gtest/gtest.h>

#include "cli/shell.hpp"

namespace planum {
namespace {

using testing::IsSubstring;

class Commands : public ShellTest {
protected:
    Commands() { folder.write("trees.csv", "name,x,y\nAsh,0,0\nElm,4,0\nOak,0,4\n"); }
};

TEST_F(Commands, WriteMeshes) {
    folder.write("depths.csv", "x,y,depth\n1,1,7\n0,0,5\n4,0,6\n0,4,8\n");
    EXPECT_EQ(output("planum hull depths.csv --format node"), "3 2 2 0\n1 0 0 5 1\n2 4 0 6 2\n3 0 4 8 3\n");
    EXPECT_EQ(output("planum delaunay depths.csv --format node"),
              "4 2 1 0\n1 1 1 7\n2 0 0 5\n3 4 0 6\n4 0 4 8\n");
    EXPECT_TRUE(output("planum delaunay depths.csv --format ele").starts_with("3 3 0\n"));
    EXPECT_TRUE(output("planum voronoi trees.csv --clip=0,0,3,4 --format off").starts_with("OFF\n8 3 0\n"));
}

TEST_F(Commands, ReadWhatTheyWriteFromAPipe) {
    for (const std::string format : {"csv", "wkt", "wkb", "hexwkb", "off", "obj", "ply", "stl", "node"}) {
        EXPECT_EQ(output("planum voronoi trees.csv --clip=0,0,3,4 --format " + format +
                         " | planum hull - --columns 1,2 --format wkt"),
                  "POLYGON ((0 0,3 0,3 4,0 4,0 0))\n");
    }
}

TEST_F(Commands, JoinedMeshesKeepAllTheirVerticesInOrder) {
    folder.write("mesh.txt", "4 1 0\n9 9 0\n0 0 0\n1 0 0\n0 1 0\n3 3 1 2\n");
    EXPECT_EQ(output("planum hull mesh.txt mesh.txt --input-format off --columns x,y"),
              "{\"dimension\":2,\"vertices\":[1,2,0,3]}\n");
}

TEST_F(Commands, Hull) {
    EXPECT_EQ(output("planum hull trees.csv --check --algorithm andrew"),
              "{\"dimension\":2,\"vertices\":[0,1,2]}\n");
    EXPECT_EQ(output("planum hull -"), "{\"dimension\":-1,\"vertices\":[]}\n");
    EXPECT_EQ(output("planum hull trees.csv --format csv"),
              "x,y,name,index\n0,0,Ash,0\n4,0,Elm,1\n0,4,Oak,2\n");
    EXPECT_PRED_FORMAT2(
        IsSubstring, R"({"area":8},"geometry":{"type":"Polygon","coordinates":[[[0,0],[4,0],[0,4],[0,0]]]})",
        output("planum hull trees.csv --format geojson"));
    EXPECT_PRED_FORMAT2(IsSubstring, "LineString",
                        output("printf '0,0\\n1,1' | planum hull - --format geojson"));
}

TEST_F(Commands, Delaunay) {
    const std::string table = output("planum delaunay trees.csv --check --format csv");
    ASSERT_PRED_FORMAT2(IsSubstring, table.substr(6, 5), "0,1,2,0,1");
    EXPECT_EQ(output("planum delaunay trees.csv"),
              "{\"dimension\":2,\"simplices\":[[" + table.substr(6, 5) + "]]}\n");
    EXPECT_EQ(output("printf '0,0\\n1,1' | planum delaunay -"), "{\"dimension\":1,\"simplices\":[]}\n");
}

TEST_F(Commands, VoronoiCellsCarryTheirAttributes) {
    EXPECT_PRED_FORMAT2(
        IsSubstring,
        R"({"name":"Ash","area":4},"geometry":{"type":"Polygon","coordinates":[[[0,0],[2,0],[2,2],[0,2],[0,0]]]})",
        output("planum voronoi trees.csv --clip 0,0,4,4 --check --format geojson"));
}

TEST_F(Commands, VoronoiWithoutABoxIsUnbounded) {
    const std::string diagram = output("planum voronoi trees.csv --check");
    EXPECT_PRED_FORMAT2(IsSubstring, R"({"vertices":[[2,2]],"segments":[],"rays":[{)", diagram);
    EXPECT_PRED_FORMAT2(IsSubstring, R"({"sites":[1,0],"vertex":0,"direction":[0,-4]})", diagram);
    EXPECT_PRED_FORMAT2(IsSubstring, R"("point":[1,0],"direction":[)",
                        output("printf '0,0\\n2,0' | planum voronoi -"));
}

TEST_F(Commands, ANullGeometryKeepsItsIndex) {
    folder.write("gap.json", "[null, [0, 0], [2, 0]]");
    EXPECT_EQ(output("planum hull gap.json"), "{\"dimension\":1,\"vertices\":[1,2]}\n");
    EXPECT_EQ(output("planum voronoi gap.json --clip=0,0,2,1"),
              R"({"cells":[[],[[[[0,0],[1,0],[1,1],[0,1],[0,0]]]],[[[[1,0],[2,0],[2,1],[1,1],[1,0]]]]],)"
              R"("areas":[null,1,1],"neighbors":[null,[2],[1]]})"
              "\n");
}

TEST_F(Commands, SeveralFilesAreJoined) {
    EXPECT_EQ(output("echo '[[9,9]]' | planum hull trees.csv -"),
              "{\"dimension\":2,\"vertices\":[0,1,3,2]}\n");
}

TEST_F(Commands, GeneratedPointsReadBackFromEveryFormat) {
    EXPECT_EQ(output("planum generate grid -n 2 --dimension 4 --format csv"),
              "x1,x2,x3,x4\n0,0,0,0\n1,0,0,0\n");
    const std::string generate = "planum generate clusters -n 2e4 --seed 3";
    const std::string expected = output(generate + " | planum delaunay - --threads 1");
    EXPECT_TRUE(output(generate + " -o p.csv && planum delaunay p.csv") == expected);
    EXPECT_TRUE(output(generate + " --format geojson | planum delaunay -") == expected);
    EXPECT_FALSE(output(generate + "1 | planum delaunay -") == expected);
}

TEST_F(Commands, EveryFormatTakesDegenerateInput) {
    for (const char* const points :
         {"", "1,1", "1,1\\n1,1", R"(0,0\n1,1\n2,2)", R"(1e308,0\n-1e308,0\n0,5e-324)"}) {
        const std::string lines = output(
            std::string("for c in hull delaunay voronoi; do for f in json geojson csv svg; do printf '") +
            points + "' | planum $c - --check --format $f || exit; done; done");
        EXPECT_EQ(lines.find("nan"), std::string::npos) << points;
    }
}

TEST_F(Commands, TheExamplesInTheHelpWork) {
    std::istringstream overview(
        output(R"x(planum --help | sed -n '/^Commands:/,/^$/s/^  \([^ ]*\).*/\1/p')x"));
    int commands = 0;
    for (std::string command; overview >> command; ++commands) {
        const std::string examples = output("planum " + command + " --help | sed '1,/^Examples:/d'");
        EXPECT_PRED_FORMAT2(IsSubstring, "planum " + command, examples);
        output("set -e\n" + examples);
    }
    EXPECT_GE(commands, 4);
    EXPECT_TRUE(output("planum --version").starts_with("planum "));
}

}  // namespace
}  // namespace planum
