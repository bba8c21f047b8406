// TSPLIB: lines of `KEYWORD : value`, then sections of numbers.

#include <optional>
#include <utility>
#include <vector>

#include <planum/core/error.hpp>

#include "io/codecs.hpp"
#include "io/model/mesh_builder.hpp"
#include "io/text/encoding.hpp"
#include "io/text/number.hpp"
#include "io/text/token_reader.hpp"

namespace planum::io::detail {
namespace {

Layer read_nodes(TokenReader& tokens, std::size_t count, const ReadOptions& options) {
    MeshBuilder nodes(options);
    nodes.point_attributes().declare("id", true);
    std::vector<double> row;
    for (std::size_t node = 0; node < count; ++node) {
        tokens.begin_record(node, count, "nodes");
        tokens.read_numbers(row);
        if (row.size() != 3 && row.size() != 4) {
            throw InvalidInput("expected a node's number and two or three coordinates");
        }
        nodes.point_attributes().add(row);
        nodes.add_point(std::span(row).subspan(1));
    }
    if (tokens.find_word() && parse_number(tokens.peek_word())) tokens.end_file();
    return std::move(nodes).finish();
}

Layer parse_tsplib(TokenReader& tokens, const ReadOptions& options) {
    tokens.set_punctuation(":");
    std::optional<std::size_t> count;
    for (; tokens.find_word(); tokens.skip_line()) {
        if (tokens.take("dimension")) {
            tokens.take(":");
            count = tokens.count();
        } else if (tokens.take("node_coord_section") || tokens.take("display_data_section")) {
            if (!count) throw InvalidInput("no DIMENSION comes before the nodes");
            tokens.take(":");
            return read_nodes(tokens, *count, options);
        }
    }
    throw InvalidInput("the file has no NODE_COORD_SECTION or DISPLAY_DATA_SECTION, so no coordinates");
}

}  // namespace

bool looks_like_tsplib(const FileStart& start) {
    // A table's title may have a `Name:` or a `Dimension:` too, but none of these.
    constexpr std::string_view sure_keywords = "EDGE_WEIGHT_TYPE NODE_COORD_TYPE NODE_COORD_SECTION";
    TokenReader tokens(start.text);
    tokens.set_punctuation(":");
    for (; tokens.find_word(); tokens.skip_line()) {
        if (is_among(tokens.word(), sure_keywords)) return true;
    }
    return false;
}

Layer read_tsplib(Source& source, const ReadOptions& options) {
    return parse_text(source, [&](TokenReader& tokens) { return parse_tsplib(tokens, options); });
}

}  // namespace planum::io::detail
