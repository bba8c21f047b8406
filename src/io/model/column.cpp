#include <memory>
#include <utility>

#include <planum/core/buffer.hpp>
#include <planum/io/column.hpp>

namespace planum::io {

Texts Texts::from(Jagged<char> strings) {
    const auto owner = std::make_shared<const Jagged<char>>(std::move(strings));
    return {.characters = {owner->values(), owner}, .runs = Runs({owner->offsets(), owner})};
}

Records::Records(std::vector<Attribute> fields)
    : fields_(std::make_shared<const std::vector<Attribute>>(std::move(fields))) {}

std::size_t Records::size() const { return fields().empty() ? 0 : fields().front().column.size(); }

std::size_t Column::size() const {
    if (picks) return picks->size();
    if (!lists.empty()) return lists.front().size();
    return std::visit([](const auto& typed) { return typed.size(); }, cells);
}

Column Column::select(const Array<Index>& entries) const {
    if (!picks) return {cells, lists, entries};
    Buffer<Index> combined;
    combined.reserve(entries.size());
    for (const Index entry : entries) combined.push_back(entry == no_index ? no_index : (*picks)[entry]);
    return {cells, lists, std::move(combined)};
}

}  // namespace planum::io
