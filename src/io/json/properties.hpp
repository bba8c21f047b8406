#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <planum/core/jagged.hpp>
#include <planum/io/column.hpp>

namespace planum::io::detail {

/// Gathers the properties of features, which need not have the same keys or types, into columns.
class Properties {
public:
    enum class Type : std::uint8_t { null, string, other };

    /// A string is given as it stands, and any other value as JSON. Features come in order, and the first
    /// value for a key counts.
    void set(std::size_t feature, std::string_view key, Type type, std::string_view text);

    /// In the order in which the keys first appeared.
    /// @throws LimitExceeded if so many features have so many different keys that the columns would be huge.
    [[nodiscard]] std::vector<Attribute> finish(std::size_t feature_count) &&;

private:
    /// The values of one key that are not null.
    struct Values {
        std::string key;
        Jagged<char> texts{};
        std::vector<Type> types{};
        std::vector<Index> features{};
    };

    static Column column_of(Values values);

    std::vector<Values> columns_;
    std::map<std::string, std::size_t, std::less<>> column_of_key_;
};

}  // namespace planum::io::detail
