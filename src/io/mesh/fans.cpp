// Cuts the polygons of a mesh into fans of triangles, for the formats that hold nothing else.

#include <cmath>
#include <optional>
#include <utility>

#include <planum/core/error.hpp>
#include <planum/core/polygon.hpp>
#include <planum/exact/area.hpp>
#include <planum/exact/predicates.hpp>

#include "io/mesh/flat_mesh.hpp"

namespace planum::io::detail {
namespace {

/// A polygon in space is seen along the axis that shows most of it.
Ring widest_view(const FlatMesh& mesh, std::span<const Index> corners) {
    Ring widest;
    for (std::size_t axis = 0; axis < (mesh.dimension == 2 ? 1U : 3U); ++axis) {
        Ring view;
        for (const Index corner : corners) {
            view.push_back({mesh.point(corner)[axis], mesh.point(corner)[(axis + 1) % 3]});
        }
        if (axis == 0 || std::abs(signed_area(view)) > std::abs(signed_area(widest)))
            widest = std::move(view);
    }
    return widest;
}

/// The first corner whose fan does not fold over. Any does for a convex polygon, but rounding may dent one.
std::optional<std::size_t> find_apex(const Ring& ring, Job& job) {
    const Sign turn = area_sign(ring);
    const std::size_t size = ring.size();
    for (std::size_t apex = 0; apex < size; ++apex) {
        bool folds = false;
        for (std::size_t i = apex + 1; i + 1 < apex + size && !folds; ++i) {
            const Sign side = orientation(ring[apex], ring[i % size], ring[(i + 1) % size]);
            folds = side != turn && side != Sign::zero;
        }
        if (!folds) return apex;
        job.advance();
    }
    return std::nullopt;
}

}  // namespace

FlatMesh flatten_to_triangles(const Document& document, std::string_view format, Job& job) {
    FlatMesh mesh = flatten(document, format, job);
    const auto refusal = [&](std::string_view what) {
        return InvalidInput(std::string(format) + " holds only triangles, and the result has " +
                            std::string(what) + "; OBJ, PLY and VTK can hold it");
    };
    if (mesh.elements.size() == 0 && document.layers.front().size() > 0 && mesh.point_count() > 0) {
        throw refusal("only points");
    }
    if (mesh.elements.all_have_length(3)) return mesh;

    Buffer<Index> triangles;
    std::vector<Buffer<double>> values(mesh.element_fields.size());
    for (std::size_t element = 0; element < mesh.elements.size(); ++element) {
        const std::span<const Index> corners = mesh.element(element);
        const std::size_t size = corners.size();
        if (size < 3) throw refusal("a point or a line");
        const std::optional<std::size_t> apex = find_apex(widest_view(mesh, corners), job);
        if (!apex) throw refusal("a polygon that is no fan of them");
        for (std::size_t i = *apex + 1; i + 1 < *apex + size; ++i) {
            triangles.insert(triangles.end(), {corners[*apex], corners[i % size], corners[(i + 1) % size]});
        }
        for (std::size_t field = 0; field < values.size(); ++field) {
            values[field].resize(triangles.size() / 3, mesh.element_fields[field].values[element]);
        }
        job.advance();
    }
    for (std::size_t field = 0; field < values.size(); ++field) {
        mesh.element_fields[field].values = std::move(values[field]);
    }
    mesh.elements = {triangles.size() / 3, 3};
    mesh.corners = std::move(triangles);
    return mesh;
}

}  // namespace planum::io::detail
