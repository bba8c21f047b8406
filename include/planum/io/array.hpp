#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace planum::io {

/// A constant array whose copies share their items, so that a large result reaches a file without a copy.
template <class T>
class Array {
public:
    Array() = default;

    /// Takes over a vector or a `Buffer`.
    template <class Allocator>
    Array(std::vector<T, Allocator>&& items) {
        auto owner = std::make_shared<const std::vector<T, Allocator>>(std::move(items));
        items_ = *owner;
        owner_ = std::move(owner);
    }

    /// Views items that `owner` keeps alive. Without an owner, they must outlive every copy of the array.
    Array(std::span<const T> items, std::shared_ptr<const void> owner = {})
        : items_(items), owner_(std::move(owner)) {}

    [[nodiscard]] std::size_t size() const { return items_.size(); }
    [[nodiscard]] bool empty() const { return items_.empty(); }
    [[nodiscard]] const T& operator[](std::size_t position) const { return items_[position]; }
    [[nodiscard]] const T* begin() const { return items_.data(); }
    [[nodiscard]] const T* end() const { return items_.data() + items_.size(); }
    [[nodiscard]] std::span<const T> span() const { return items_; }

    /// The same memory as items of another size: points as their coordinates, or the other way round.
    template <class U>
    [[nodiscard]] Array<U> as() const {
        static_assert(alignof(U) == alignof(T));
        return {{reinterpret_cast<const U*>(items_.data()), items_.size_bytes() / sizeof(U)}, owner_};
    }

private:
    std::span<const T> items_;
    std::shared_ptr<const void> owner_;
};

}  // namespace planum::io
