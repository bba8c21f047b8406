#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include <planum/io/geometry.hpp>
#include <planum/io/layer.hpp>

namespace planum::io::detail {

/// The types of the OGC's simple features, with their codes in WKB.
enum class FeatureType : std::uint8_t {
    null,
    point,
    line_string,
    polygon,
    multi_point,
    multi_line_string,
    multi_polygon,
    collection,
};

/// As GeoJSON spells them.
inline constexpr std::array<std::string_view, 8> feature_type_names = {
    "",           "Point",           "LineString",   "Polygon",
    "MultiPoint", "MultiLineString", "MultiPolygon", "GeometryCollection"};

[[nodiscard]] constexpr std::string_view name_of(FeatureType type) {
    return feature_type_names[static_cast<std::size_t>(type)];
}

[[nodiscard]] constexpr FeatureType single(PartKind kind) {
    return static_cast<FeatureType>(static_cast<int>(FeatureType::point) + static_cast<int>(kind));
}

[[nodiscard]] constexpr FeatureType multiple(PartKind kind) {
    return static_cast<FeatureType>(static_cast<int>(FeatureType::multi_point) + static_cast<int>(kind));
}

/// The simplest type that holds a run of parts.
[[nodiscard]] inline FeatureType type_of(const Geometry& geometry, Runs::Run parts) {
    if (parts.empty()) return FeatureType::null;
    const PartKind kind = geometry.kind(parts.front());
    if (parts.size() == 1) return single(kind);
    const bool alike =
        std::ranges::all_of(parts, [&](std::size_t part) { return geometry.kind(part) == kind; });
    return alike ? multiple(kind) : FeatureType::collection;
}

[[nodiscard]] inline bool has_only_points(const Geometry& geometry) {
    return std::ranges::all_of(geometry.kinds, [](PartKind kind) { return kind == PartKind::point; });
}

/// @throws InvalidInput, naming the format, unless there are layers and their points have 2 or 3 coordinates.
void require_plane_or_space(std::span<const Layer> layers, std::string_view format);

}  // namespace planum::io::detail
