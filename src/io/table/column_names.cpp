#include "io/table/column_names.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "io/text/encoding.hpp"
#include "io/text/number.hpp"

namespace planum::io::detail {
namespace {

constexpr std::array<std::string_view, 3> letters = {"x", "y", "z"};

constexpr std::array<std::string_view, 3> axis_words = {
    "x xcoord xcoordinate xpos lon long lng longitude longtitude longitud longitudine intptlon intptlong "
    "laengengrad längengrad lÄngengrad easting eastings east rechtswert",
    "y ycoord ycoordinate ypos lat latitude lattitude latitud latitudine intptlat breitengrad northing "
    "northings north hochwert",
    "z zcoord zcoordinate zpos",
};

bool is_upper(char character) { return character >= 'A' && character <= 'Z'; }
bool is_lower(char character) { return character >= 'a' && character <= 'z'; }

/// Whether a word starts here without punctuation, as in `stopLon`, `GPSLatitude` and `LAT84`, but not `x1`.
bool starts_word(std::string_view name, std::size_t place, std::string_view word_so_far) {
    if (word_so_far.size() >= 3 && is_digit(name[place])) return !is_digit(name[place - 1]);
    if (word_so_far.empty() || !is_upper(name[place])) return false;
    const bool ends_acronym = word_so_far.size() >= 2 && place + 1 < name.size() && is_lower(name[place + 1]);
    return is_lower(name[place - 1]) || ends_acronym;
}

/// In lower case, split at punctuation and in camelCase, without a unit in brackets.
std::vector<std::string> words_of(std::string_view name) {
    std::vector<std::string> words(1);
    for (std::size_t place = 0; place < name.size() && name[place] != '(' && name[place] != '['; ++place) {
        const char character = name[place];
        const bool is_ascii = static_cast<unsigned char>(character) < 0x80;
        const bool in_word = !is_ascii || is_upper(character) || is_lower(character) || is_digit(character);
        if (!in_word || starts_word(name, place, words.back())) words.emplace_back();
        if (in_word) words.back() += lower_case({&character, 1});
    }
    std::erase(words, "");
    return words;
}

enum class Sureness : std::uint8_t { letter, word, part };

bool names_axis(std::span<const std::string> words, std::size_t axis, Sureness sureness) {
    if (sureness != Sureness::part && words.size() != 1) return false;
    const std::string_view known = sureness == Sureness::letter ? letters[axis] : axis_words[axis];
    return std::ranges::any_of(words, [&](const std::string& word) { return is_among(word, known); });
}

}  // namespace

std::array<std::vector<std::size_t>, 3> columns_named_as_axes(std::span<const std::string> header) {
    for (const Sureness sureness : {Sureness::letter, Sureness::word, Sureness::part}) {
        std::array<std::vector<std::size_t>, 3> columns;
        for (std::size_t column = 0; column < header.size(); ++column) {
            const std::vector<std::string> words = words_of(header[column]);
            const auto is_axis = [&](std::size_t axis) { return names_axis(words, axis, sureness); };
            for (std::size_t axis = 0; axis < columns.size(); ++axis) {
                // A name such as `lat_lon` or `X Y` is neither.
                if (is_axis(axis) && !(is_axis(0) && is_axis(1))) columns[axis].push_back(column);
            }
        }
        if (!columns[0].empty() && !columns[1].empty()) return columns;
    }
    return {};
}

std::vector<std::size_t> columns_named_as_ends(std::span<const std::string> header) {
    std::vector<std::string> without_digits(header.begin(), header.end());
    for (std::string& name : without_digits) std::ranges::replace_if(name, is_digit, ' ');
    auto [x, y, z] = columns_named_as_axes(without_digits);
    if (x.size() != 2 || y.size() != 2) return {};

    // The names of one end sort before those of the other, wherever their columns are.
    if ((header[x[0]] < header[x[1]]) != (header[y[0]] < header[y[1]])) std::swap(y[0], y[1]);
    return {x[0], y[0], x[1], y[1]};
}

bool names_an_id(std::string_view name) {
    const std::vector<std::string> words = words_of(name);
    return words.empty() || words.front() == "unnamed" ||
           is_among(words.back(), "id fid gid oid objectid index idx row no nr number name label");
}

std::string attribute_name(const std::string& name, std::size_t column) {
    return name.empty() ? "column_" + std::to_string(column + 1) : name;
}

std::optional<std::size_t> find_column(std::string_view choice, std::span<const std::string> names) {
    const auto position = parse_integer<std::size_t>(choice);
    if (position && *position >= 1 && *position <= names.size()) return *position - 1;

    auto found = std::ranges::find(names, choice);
    if (found == names.end()) found = std::ranges::find(names, lower_case(choice), lower_case);
    if (found == names.end()) return std::nullopt;
    return found - names.begin();
}

}  // namespace planum::io::detail
