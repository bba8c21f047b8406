#include "io/model/feature_type.hpp"

#include <string>

#include <planum/core/error.hpp>

namespace planum::io::detail {

void require_plane_or_space(std::span<const Layer> layers, std::string_view format) {
    if (layers.empty()) throw InvalidInput(std::string(format) + " needs a layer, and the result has none");
    for (const Layer& layer : layers) {
        const std::size_t dimension = layer.geometry.dimension;
        if (dimension == 2 || dimension == 3) continue;
        throw InvalidInput(std::string(format) + " holds points with 2 or 3 coordinates, not " +
                           std::to_string(dimension));
    }
}

}  // namespace planum::io::detail
