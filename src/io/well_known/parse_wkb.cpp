#include <array>
#include <cmath>
#include <cstdint>
#include <string>

#include <planum/core/error.hpp>

#include "io/model/feature_type.hpp"
#include "io/well_known/parse.hpp"

namespace planum::io::detail {
namespace {

// ISO's types beyond those of `FeatureType`. Those from 8 to 14 are curved or abstract.
constexpr std::uint32_t polyhedral_surface = 15;
constexpr std::uint32_t triangle = 17;

/// The number after the byte order. ISO adds 1000 for z and 2000 for m, and PostGIS sets the top bits.
struct TypeCode {
    std::uint32_t bits;

    [[nodiscard]] std::uint32_t iso() const { return bits & 0x1FFF'FFFF; }
    [[nodiscard]] std::uint32_t shape() const { return iso() % 1000; }
    [[nodiscard]] bool is_known() const { return iso() < 4000 && shape() >= 1 && shape() <= triangle; }
    [[nodiscard]] bool has_z() const { return (bits & 0x8000'0000) != 0 || iso() / 1000 % 2 == 1; }
    [[nodiscard]] bool has_m() const { return (bits & 0x4000'0000) != 0 || iso() >= 2000; }
    [[nodiscard]] bool has_srid() const { return (bits & 0x2000'0000) != 0; }

    [[nodiscard]] FeatureType type() const {
        if (shape() <= static_cast<std::uint32_t>(FeatureType::collection)) {
            return static_cast<FeatureType>(shape());
        }
        if (shape() >= polyhedral_surface) {
            return shape() == triangle ? FeatureType::polygon : FeatureType::multi_polygon;
        }
        throw InvalidInput("the geometry has the type " + std::to_string(shape()) +
                           std::string(how_to_straighten_curves));
    }
};

class WkbParser {
public:
    WkbParser(ByteReader& bytes, ShapeBuilder& shapes) : bytes_(bytes), shapes_(shapes) {}

    void read_geometry(std::size_t depth) {
        if (depth == max_collection_depth) {
            throw InvalidInput("nested deeper than the limit of " + std::to_string(max_collection_depth));
        }
        read_type();
        switch (code_.type()) {
            case FeatureType::point: return read_point();
            case FeatureType::line_string:
                if (read_vertices() > 0) shapes_.end_path();
                return shapes_.end_part(PartKind::line);
            case FeatureType::polygon:
                for (std::size_t rings = read_count(4, "rings"); rings > 0; --rings) {
                    read_vertices();
                    shapes_.end_ring();
                }
                return shapes_.end_part(PartKind::polygon);
            default:
                for (std::size_t parts = read_count(9, "parts"); parts > 0; --parts) read_geometry(depth + 1);
        }
    }

private:
    void read_type() {
        if (bytes_.rest().size() >= 5 && !starts_with_wkb(bytes_.rest())) {
            throw InvalidInput("expected the byte order and the type of a WKB geometry");
        }
        bytes_.set_order(bytes_.read<std::uint8_t>() == 0 ? std::endian::big : std::endian::little);
        code_ = {bytes_.read<std::uint32_t>()};
        if (code_.has_srid()) bytes_.take(4);
    }

    std::size_t read_count(std::size_t least_size, std::string_view what) {
        const std::size_t count = bytes_.read<std::uint32_t>();
        bytes_.require_room(count, least_size, what);
        return count;
    }

    std::span<const double> read_vertex() {
        const auto vertex = std::span(vertex_).first(code_.has_z() ? 3 : 2);
        for (double& coordinate : vertex) coordinate = bytes_.read<double>();
        if (code_.has_m()) bytes_.take(sizeof(double));
        return vertex;
    }

    std::size_t read_vertices() {
        const std::size_t count = read_count(2 * sizeof(double), "vertices");
        for (std::size_t i = 0; i < count; ++i) shapes_.add_chosen(read_vertex());
        return count;
    }

    /// A point has no count, so NaNs stand for an empty one.
    void read_point() {
        const std::span<const double> vertex = read_vertex();
        if (std::isnan(vertex[0]) && std::isnan(vertex[1])) return;
        shapes_.add_chosen(vertex);
        shapes_.end_path();
        shapes_.end_part(PartKind::point);
    }

    ByteReader& bytes_;
    ShapeBuilder& shapes_;
    TypeCode code_{};
    std::array<double, 3> vertex_{};
};

}  // namespace

bool starts_with_wkb(std::string_view bytes) {
    if (bytes.size() < 5 || (bytes[0] != 0 && bytes[0] != 1)) return false;
    const std::endian order = bytes[0] == 0 ? std::endian::big : std::endian::little;
    return TypeCode{load<std::uint32_t>(&bytes[1], order)}.is_known();
}

void parse_wkb(ByteReader& bytes, ShapeBuilder& shapes) { WkbParser(bytes, shapes).read_geometry(0); }

}  // namespace planum::io::detail
