#include "io/model/axes.hpp"

#include <cmath>

#include <planum/core/error.hpp>

#include "io/text/encoding.hpp"
#include "io/text/number.hpp"

namespace planum::io::detail {

Axes::Axes(std::span<const std::string> choices) : picked_(choices.size()) {
    for (const std::string& choice : choices) {
        const std::string name = lower_case(choice);
        const std::size_t position =
            is_among(name, "x y z") ? name[0] - 'x' + 1 : parse_integer<std::size_t>(name).value_or(0);
        if (position == 0) {
            throw InvalidInput("--columns asks for " + quote(choice) +
                               ", but a geometry file has only x, y, z or their positions from 1");
        }
        axes_.push_back(position - 1);
    }
}

std::span<const double> Axes::pick(std::span<const double> vertex) {
    const std::span<const double> chosen = choose(vertex);
    for (const double coordinate : chosen) {
        if (std::isfinite(coordinate)) continue;
        throw InvalidInput("a coordinate is " + std::to_string(coordinate) +
                           ", which is not a finite number");
    }
    return chosen;
}

std::span<const double> Axes::choose(std::span<const double> vertex) {
    if (axes_.empty()) {
        if (dimension_ == 0) dimension_ = vertex.size();
        if (vertex.size() == dimension_) return vertex;
        throw InvalidInput("a point has " + std::to_string(vertex.size()) +
                           " coordinates, but those before it have " + std::to_string(dimension_) +
                           "; --columns 1,2 keeps the first two");
    }
    for (std::size_t i = 0; i < axes_.size(); ++i) {
        if (axes_[i] >= vertex.size()) {
            throw InvalidInput("--columns asks for coordinate " + std::to_string(axes_[i] + 1) +
                               ", but a point has only " + std::to_string(vertex.size()));
        }
        picked_[i] = vertex[axes_[i]];
    }
    return picked_;
}

}  // namespace planum::io::detail
