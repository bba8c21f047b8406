// ASPRS LAS, versions 1.0 to 1.4: a header, then point records of one length.

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <utility>

#include <planum/core/error.hpp>

#include "io/binary/byte_reader.hpp"
#include "io/codecs.hpp"
#include "io/model/mesh_builder.hpp"

namespace planum::io::detail {
namespace {

constexpr std::string_view magic = "LASF";

/// Where the header's fields are.
namespace at {
constexpr std::size_t minor_version = 25;
constexpr std::size_t points_start = 96;
constexpr std::size_t record_format = 104;
constexpr std::size_t record_length = 105;
constexpr std::size_t legacy_count = 107;
constexpr std::size_t scales = 131;
constexpr std::size_t offsets = 155;
constexpr std::size_t waveforms_start = 227;
constexpr std::size_t extended_records_start = 235;
constexpr std::size_t count = 247;
}  // namespace at

/// A record's least length, and where it has its optional fields, or 0.
struct RecordFormat {
    std::size_t length;
    std::size_t gps_time;
    std::size_t colour;

    /// Formats from 6 on have more bits for returns and classes, which moves the time.
    [[nodiscard]] bool is_extended() const { return gps_time == 22; }
};

constexpr auto record_formats = std::to_array<RecordFormat>({
    {20, 0, 0},
    {28, 20, 0},
    {26, 0, 20},
    {34, 20, 28},
    {57, 20, 0},
    {63, 20, 28},
    {30, 22, 0},
    {36, 22, 30},
    {38, 22, 30},
    {59, 22, 0},
    {67, 22, 30},
});

RecordFormat read_record_format(ByteReader& bytes) {
    const std::size_t number = bytes.read_at<std::uint8_t>(at::record_format);
    if (number < record_formats.size()) return record_formats[number];
    // LASzip sets one of the top two bits.
    if (number >= 64) {
        throw InvalidInput(
            "this is LAZ, which Planum does not read; `laszip -i FILE -o points.las` or "
            "`pdal translate FILE points.las` converts it");
    }
    throw InvalidInput("LAS has no point format " + std::to_string(number));
}

std::size_t read_count(ByteReader& bytes, int minor_version) {
    const std::size_t legacy_count = bytes.read_at<std::uint32_t>(at::legacy_count);
    return legacy_count == 0 && minor_version >= 4 ? bytes.read_at<std::uint64_t>(at::count) : legacy_count;
}

/// From 1.3 on, waveforms and other records may follow the points. Without them, this is past any file's end.
std::uint64_t read_points_end(ByteReader& bytes, int minor_version) {
    const auto start_if = [&](bool has_field, std::size_t field) {
        const std::uint64_t start = has_field ? bytes.read_at<std::uint64_t>(field) : 0;
        return start == 0 ? UINT64_MAX : start;
    };
    return std::min(start_if(minor_version >= 3, at::waveforms_start),
                    start_if(minor_version >= 4, at::extended_records_start));
}

std::array<double, 3> read_triple(ByteReader& bytes, std::size_t offset) {
    return {bytes.read_at<double>(offset), bytes.read<double>(), bytes.read<double>()};
}

void declare_attributes(NumberRows& attributes, RecordFormat format) {
    for (const char* const name : {"intensity", "return_number", "number_of_returns", "classification"}) {
        attributes.declare(name, true);
    }
    if (format.gps_time != 0) attributes.declare("gps_time", false);
    if (format.colour == 0) return;
    for (const char* const name : {"red", "green", "blue"}) attributes.declare(name, true);
}

void add_attributes(NumberRows& attributes, RecordFormat format, const char* record) {
    const int return_bits = format.is_extended() ? 4 : 3;
    const int return_mask = (1 << return_bits) - 1;
    const int returns = load<std::uint8_t>(record + 14);

    std::array<double, 8> row{};
    std::size_t size = 0;
    row[size++] = load<std::uint16_t>(record + 12);
    row[size++] = returns & return_mask;
    row[size++] = returns >> return_bits & return_mask;
    row[size++] = format.is_extended() ? load<std::uint8_t>(record + 16) : record[15] & 0x1F;
    if (format.gps_time != 0) row[size++] = load<double>(record + format.gps_time);
    for (std::size_t channel = 0; channel < 3 && format.colour != 0; ++channel) {
        row[size++] = load<std::uint16_t>(record + format.colour + 2 * channel);
    }
    attributes.add(row);
}

Layer parse_las(ByteReader& bytes, const ReadOptions& options) {
    if (bytes.take(magic.size()) != magic) throw InvalidInput("this is no LAS file");
    const RecordFormat format = read_record_format(bytes);
    const std::size_t length = bytes.read_at<std::uint16_t>(at::record_length);
    if (length < format.length) throw InvalidInput("the records are too short for their point format");
    const std::array scales = read_triple(bytes, at::scales);
    if (scales[0] == 0 || scales[1] == 0) throw InvalidInput("the scale factor of x or y is 0");
    const std::array offsets = read_triple(bytes, at::offsets);
    const int minor_version = bytes.read_at<std::uint8_t>(at::minor_version);
    const std::size_t count = read_count(bytes, minor_version);
    const std::uint64_t points_end = read_points_end(bytes, minor_version);
    bytes.seek(bytes.read_at<std::uint32_t>(at::points_start));
    bytes.require_room(count, length, "points");

    MeshBuilder points(options);
    points.reserve(count, 3);
    declare_attributes(points.point_attributes(), format);
    for (std::size_t i = 0; i < count; ++i) {
        const char* const record = bytes.take(length).data();
        std::array<double, 3> point{};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            point[axis] = load<std::int32_t>(record + 4 * axis) * scales[axis] + offsets[axis];
        }
        points.add_point(point);
        add_attributes(points.point_attributes(), format, record);
    }
    if (bytes.rest().size() >= length && bytes.offset() + length <= points_end) bytes.end_file();
    return std::move(points).finish();
}

}  // namespace

bool looks_like_las(const FileStart& start) { return start.bytes.starts_with(magic) && start.is_binary(); }

Layer read_las(Source& source, const ReadOptions& options) {
    return parse_bytes(source, [&](ByteReader& bytes) { return parse_las(bytes, options); });
}

}  // namespace planum::io::detail
