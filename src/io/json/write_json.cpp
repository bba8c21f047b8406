#include <span>
#include <variant>

#include "io/codecs.hpp"
#include "io/json/json_text.hpp"

namespace planum::io::detail {
namespace {

/// Writes each kind of value.
struct ValueWriter {
    Sink& sink;

    void operator()(std::int64_t number) const { sink.text() << number; }
    void operator()(double number) const { write_number(sink.text(), number); }
    void operator()(bool truth) const { sink.text() << (truth ? "true" : "false"); }
    void operator()(const std::string& string) const { write_string(sink.text(), string); }

    void operator()(const Column& column) const {
        write_list(column.size(),
                   [&](Text& text, Runs::Run entries) { write_entries(text, column, entries); });
    }

    void operator()(const Geometry& geometry) const {
        write_list(geometry.parts.size(), [&](Text& text, Runs::Run parts) {
            write_joined(text, parts, [&](std::size_t part) { write_part(text, geometry, part); });
        });
    }

    void operator()(std::span<const Value> values) const {
        sink.text() << '{';
        write_joined(sink.text(), values, [&](const Value& value) {
            write_string(sink.text(), value.name);
            sink.text() << ':';
            std::visit(*this, value.content);
        });
        sink.text() << '}';
    }

    void write_list(std::size_t count, FunctionRef<void(Text&, Runs::Run)> write_items) const {
        sink.text() << '[';
        sink.write_blocks(count, [&](Text& text, Runs::Run items) {
            if (*items.begin() > 0) text << ',';
            write_items(text, items);
        });
        sink.text() << ']';
    }
};

}  // namespace

void write_json(const Document& document, Sink& sink) {
    if (document.values.empty() && !document.layers.empty()) {
        write_geojson(document, sink);
        return;
    }
    ValueWriter{sink}(document.values);
    sink.text() << '\n';
}

}  // namespace planum::io::detail
