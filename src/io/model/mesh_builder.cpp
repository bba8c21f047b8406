#include "io/model/mesh_builder.hpp"

#include <algorithm>
#include <cmath>

#include <planum/core/error.hpp>

#include "core/validate.hpp"

namespace planum::io::detail {

void NumberRows::declare(std::string name, bool are_integers) {
    if (is_wanted_) columns_.push_back({std::move(name), are_integers});
}

std::vector<Attribute> NumberRows::finish() && {
    const auto is_integer = [](double number) {
        return std::abs(number) < 0x1p63 && number == std::trunc(number);
    };
    Layer named;
    for (auto& [name, are_integers, numbers] : columns_) {
        if (are_integers && std::ranges::all_of(numbers, is_integer)) {
            named.add(name, {Buffer<std::int64_t>(numbers.begin(), numbers.end())});
            numbers = Buffer<double>();
        } else {
            named.add(name, {std::move(numbers)});
        }
    }
    return std::move(named.attributes);
}

void MeshBuilder::reserve(std::size_t points, std::size_t dimension) {
    planum::detail::require_within_limit(points);
    coordinates_.reserve(points * dimension);
}

void MeshBuilder::add_point(std::span<const double> coordinates) {
    try {
        const std::span<const double> chosen = axes_.pick(coordinates);
        for (const double coordinate : chosen) coordinates_.push_back(coordinate);
        dimension_ = chosen.size();
    } catch (const InvalidInput& error) {
        throw InvalidInput(error.what(), static_cast<Index>(point_count_));
    }
    ++point_count_;
}

void MeshBuilder::number_points(std::size_t count, std::int64_t first) {
    first_number_ = first;
    last_number_ = first + static_cast<std::int64_t>(std::min(count, max_points)) - 1;
}

void MeshBuilder::add_corner(std::int64_t number) {
    if (number < first_number_ || number > last_number_) {
        throw InvalidInput("there is no vertex " + std::to_string(number) + "; the file has " +
                           std::to_string(last_number_ - first_number_ + 1) + ", numbered from " +
                           std::to_string(first_number_));
    }
    corners_.push_back(static_cast<Index>(number - first_number_));
}

void MeshBuilder::end_element(PartKind kind) {
    if (corners_.size() == element_start_) throw InvalidInput("a face or a line has no vertices");
    element_start_ = corners_.size();
    elements_.end_run(corners_.size());
    kinds_.push_back(kind);
}

void MeshBuilder::end_face() {
    const std::size_t size = corners_.size() - element_start_;
    end_element(size == 1 ? PartKind::point : size == 2 ? PartKind::line : PartKind::polygon);
}

Layer MeshBuilder::finish() && {
    if (corners_.empty()) {
        return {Geometry::points(std::move(coordinates_), dimension_), std::move(point_attributes_).finish()};
    }
    const Runs singles(elements_.size(), 1);
    return {.geometry = {.dimension = dimension_,
                         .coordinates = std::move(coordinates_),
                         .point_of_vertex = std::move(corners_),
                         .paths = std::move(elements_).finish(),
                         .parts = singles,
                         .features = singles,
                         .kinds = std::move(kinds_)},
            .attributes = std::move(element_attributes_).finish(),
            .point_attributes = std::move(point_attributes_).finish()};
}

}  // namespace planum::io::detail
