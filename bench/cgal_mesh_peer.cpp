// CGAL's constrained Delaunay triangulation, for mesh_races.py.

#include <chrono>
#include <cstddef>
#include <utility>
#include <vector>

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

/// The seconds for range insertion. `faces` gets the number of triangles in the hull.
extern "C" double time_constrained(const double* xy, std::size_t point_count, const int* ends,
                                   std::size_t constraint_count, std::size_t* faces) {
    using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
    std::vector<Kernel::Point_2> points;
    std::vector<std::pair<std::size_t, std::size_t>> constraints;
    for (std::size_t i = 0; i < point_count; ++i) points.emplace_back(xy[2 * i], xy[2 * i + 1]);
    for (std::size_t i = 0; i < constraint_count; ++i) constraints.emplace_back(ends[2 * i], ends[2 * i + 1]);

    const auto start = std::chrono::steady_clock::now();
    CGAL::Constrained_Delaunay_triangulation_2<Kernel, CGAL::Default, CGAL::Exact_predicates_tag> mesh;
    mesh.insert_constraints(points.begin(), points.end(), constraints.begin(), constraints.end());
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    *faces = mesh.number_of_faces();
    return elapsed.count();
}
