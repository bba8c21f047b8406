// Files of geometries, one after another. Each is a feature.

#include <utility>

#include <planum/core/error.hpp>

#include "io/codecs.hpp"
#include "io/well_known/parse.hpp"

namespace planum::io::detail {
namespace {

/// `add_parts` reads a geometry, or returns false at the end of the file.
Layer read_features(const ReadOptions& options, FunctionRef<bool(ShapeBuilder&)> add_parts) {
    ShapeBuilder shapes(options);
    try {
        while (add_parts(shapes)) shapes.end_feature();
    } catch (const InvalidInput& error) {
        throw InvalidInput(error.what(), static_cast<Index>(shapes.size()));
    }
    return {std::move(shapes).finish()};
}

}  // namespace

bool looks_like_wkt(const FileStart& start) { return starts_with_geometry(start.text); }
bool looks_like_wkb(const FileStart& start) { return starts_with_wkb(start.bytes); }

Layer read_wkt(Source& source, const ReadOptions& options) {
    return parse_text(source, [&](TokenReader& tokens) {
        return read_features(options, [&](ShapeBuilder& shapes) {
            if (!tokens.find_word()) return false;
            parse_wkt_or_hex(tokens, shapes);
            if (!tokens.take(";")) tokens.take(",");
            return true;
        });
    });
}

Layer read_wkb(Source& source, const ReadOptions& options) {
    // The tools of GEOS and JTS give this ending to hexadecimal.
    const FileStart start(source);
    if (!start.text.starts_with('\0') && !start.text.starts_with('\1')) return read_wkt(source, options);
    return parse_bytes(source, [&](ByteReader& bytes) {
        return read_features(options, [&](ShapeBuilder& shapes) {
            if (bytes.rest().empty() || bytes.rest() == "\n") return false;
            parse_wkb(bytes, shapes);
            return true;
        });
    });
}

}  // namespace planum::io::detail
