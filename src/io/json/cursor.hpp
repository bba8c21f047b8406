#pragma once

#include <string>
#include <string_view>

#include <simdjson.h>

#include "io/json/json_file.hpp"
#include "io/text/text.hpp"

namespace planum::io::detail {

namespace json = simdjson::ondemand;

/// Walks simdjson's values and remembers the last one seen, which is where an error is reported.
///
/// Its calls throw `InvalidInput` with only the cause, or `simdjson_error`.
class Cursor {
public:
    explicit Cursor(JsonFile& file) : file_(file) {}

    [[nodiscard]] const char* place() const { return place_; }
    void move_to(const char* place) { place_ = place; }

    /// Moves to a value, and returns its first token.
    std::string_view look_at(json::value& value) {
        std::string_view token = value.raw_json_token();
        while (!token.empty() && static_cast<unsigned char>(token.back()) <= ' ') token.remove_suffix(1);
        place_ = token.data();
        file_.reach(place_);
        return token;
    }

    [[nodiscard]] json::array array(json::value& value);
    [[nodiscard]] json::object object(json::value& value, std::string_view what);

    /// It may be a NaN or an infinity, as Python writes them.
    [[nodiscard]] double number(json::value& value);

    /// An object's "type", or an empty string. Keys come in any order, so this looks ahead and rewinds.
    [[nodiscard]] std::string type_of(json::object& object);

    /// Calls `read` on the value of a key. If the object lacks it, `complaint` is the error.
    void read_member(json::object& object, std::string_view key, std::string_view complaint,
                     FunctionRef<void(json::value&)> read);

    /// Writes any value as compact JSON, which also checks it.
    void copy(json::value& value, Text& text);

private:
    void expect(json::value& value, char opening, std::string_view what);

    JsonFile& file_;
    const char* place_ = nullptr;
};

}  // namespace planum::io::detail
