// Geomview's OFF: the keyword [ST][C][N][4][n]OFF, the counts, the vertices and the faces. Colours, normals
// and texture coordinates are passed over.

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include <planum/core/error.hpp>

#include "io/binary/byte_reader.hpp"
#include "io/codecs.hpp"
#include "io/model/mesh_builder.hpp"
#include "io/text/number.hpp"
#include "io/text/token_reader.hpp"

namespace planum::io::detail {
namespace {

/// What the letters before OFF say.
struct Keyword {
    /// The numbers that follow a vertex's coordinates.
    std::size_t extras = 0;
    bool has_fourth_axis = false;
    bool gives_dimension = false;

    [[nodiscard]] std::size_t dimension(FunctionRef<std::size_t()> read_count) const {
        const std::size_t given = gives_dimension ? read_count() : 3;
        if (given == 0 || given > max_points) throw InvalidInput("the dimension is out of range");
        return given + (has_fourth_axis ? 1 : 0);
    }
};

/// Some files join the first count to the keyword, as in `OFF8 6 12`.
std::optional<Keyword> take_keyword(TokenReader& tokens) {
    tokens.find_word();
    const std::string_view word = tokens.peek_word();
    std::string_view rest = word;
    Keyword keyword;
    if (take_prefix(rest, "ST")) keyword.extras += 2;
    if (take_prefix(rest, "C")) keyword.extras += 4;
    if (take_prefix(rest, "N")) keyword.extras += 3;
    keyword.has_fourth_axis = take_prefix(rest, "4");
    keyword.gives_dimension = take_prefix(rest, "n");
    if (!take_prefix(rest, "OFF") || (!rest.empty() && !parse_integer<std::size_t>(rest)))
        return std::nullopt;
    tokens.seek(tokens.offset() + word.size() - rest.size());
    return keyword;
}

Layer parse_text_off(TokenReader& tokens, const ReadOptions& options) {
    const auto read_count = [&] {
        tokens.begin_line();
        return tokens.count();
    };
    const std::size_t dimension = take_keyword(tokens).value_or(Keyword()).dimension(read_count);
    const std::size_t vertex_count = read_count();
    const std::size_t face_count = read_count();
    tokens.skip_line();

    MeshBuilder mesh(options);
    mesh.number_points(vertex_count);
    std::vector<double> point;
    for (std::size_t vertex = 0; vertex < vertex_count; ++vertex) {
        tokens.begin_record(vertex, vertex_count, "vertices");
        tokens.read_numbers(point, dimension);
        mesh.add_point(point);
        tokens.skip_line();
    }
    for (std::size_t face = 0; face < face_count; ++face) {
        tokens.begin_record(face, face_count, "faces");
        for (std::size_t left = tokens.count(); left > 0; --left) mesh.add_corner(tokens.integer());
        mesh.end_face();
        tokens.skip_line();
    }
    tokens.end_file();
    return std::move(mesh).finish();
}

Layer parse_binary_off(ByteReader& bytes, Keyword keyword, const ReadOptions& options) {
    bytes.set_order(std::endian::big);
    const auto read_count = [&]() -> std::size_t { return bytes.read<std::uint32_t>(); };
    const std::size_t dimension = keyword.dimension(read_count);
    const std::size_t vertex_count = read_count();
    const std::size_t face_count = read_count();
    read_count();  // Of edges, which are not listed.
    bytes.require_room(vertex_count, (dimension + keyword.extras) * sizeof(float), "vertices");

    MeshBuilder mesh(options);
    mesh.number_points(vertex_count);
    std::vector<double> point;
    for (std::size_t vertex = 0; vertex < vertex_count; ++vertex) {
        for (point.clear(); point.size() < dimension;) point.push_back(bytes.read<float>());
        mesh.add_point(point);
        bytes.take(keyword.extras * sizeof(float));
    }
    for (std::size_t face = 0; face < face_count; ++face) {
        for (std::size_t left = read_count(); left > 0; --left) mesh.add_corner(bytes.read<std::int32_t>());
        mesh.end_face();
        bytes.take(read_count() * sizeof(float));
    }
    bytes.end_file();
    return std::move(mesh).finish();
}

}  // namespace

bool looks_like_off(const FileStart& start) {
    TokenReader tokens(start.text);
    return take_keyword(tokens) && tokens.find_word() &&
           (tokens.take("binary") || parse_integer<std::size_t>(tokens.word()));
}

Layer read_off(Source& source, const ReadOptions& options) {
    TokenReader header(source.peek(FileStart::most_bytes));
    const std::optional<Keyword> keyword = take_keyword(header);
    if (!keyword || !header.take("binary")) {
        return parse_text(source, [&](TokenReader& tokens) { return parse_text_off(tokens, options); });
    }
    header.skip_line();
    return parse_bytes(source, [&](ByteReader& bytes) {
        bytes.seek(header.offset());
        return parse_binary_off(bytes, *keyword, options);
    });
}

}  // namespace planum::io::detail
