// Built with -ffast-math, this program starts with subnormal numbers flushed to zero. So it makes and
// compares them as bits.

#include <bit>
#include <cfenv>
#include <cstdint>
#include <cstdio>
#include <vector>

#include <planum/delaunay.hpp>
#include <planum/exact.hpp>
#include <planum/hull.hpp>
#include <planum/voronoi.hpp>

namespace {

using namespace planum;

/// In units of the smallest subnormal.
Point2 tiny(std::uint64_t x, std::uint64_t y) { return {std::bit_cast<double>(x), std::bit_cast<double>(y)}; }

bool same_bits(Point2 a, Point2 b) {
    using Bits = std::array<std::uint64_t, 2>;
    return std::bit_cast<Bits>(a) == std::bit_cast<Bits>(b);
}

bool answers_are_right() {
    std::vector<Point2> grid(40'000);
    for (std::uint64_t i = 0; i < grid.size(); ++i) grid[i] = tiny(2 * (i % 200), 2 * (i / 200));
    const Triangulation mesh = delaunay(grid);
    return orientation(tiny(0, 0), tiny(1, 0), tiny(0, 1)) == Sign::positive &&
           orientation({0.5, 0.5 + 0x1p-53}, {12, 12}, {24, 24}) == Sign::positive &&
           compare_angles(tiny(1, 1), tiny(2, 1), tiny(0, 1)) == Sign::negative &&
           contact({tiny(0, 0), tiny(1, 0)}, {tiny(2, 0), tiny(3, 0)}) == Contact::disjoint &&
           same_bits(circumcenter(tiny(0, 0), tiny(4, 0), tiny(0, 6)).value_or(Point2{}), tiny(2, 3)) &&
           same_bits(crossing_point({{0, 0}, {1, 2}}, {{0, 1}, {1, 0}}).value_or(Point2{}),
                     {0x1.5555555555555p-2, 0x1.5555555555555p-1}) &&
           same_bits(midpoint(tiny(0, 2), tiny(4, 4)), tiny(2, 3)) &&
           convex_hull(grid) == std::vector<Index>{0, 199, 39'999, 39'800} &&
           mesh.triangles().size() == 79'202 && check_delaunay(grid, mesh) &&
           voronoi(grid).vertices().size() == 39'601;
}

}  // namespace

int main() {
    for (const int rounding : {FE_TONEAREST, FE_UPWARD}) {
        std::fesetround(rounding);
        if (!answers_are_right() || std::fegetround() != rounding) return 1;
    }
    std::puts("all right");
}
