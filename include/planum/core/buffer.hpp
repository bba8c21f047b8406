#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace planum {
namespace detail {

/// As `operator new`, but asks the system to back a large block with huge pages.
[[nodiscard]] void* allocate_array(std::size_t bytes);

template <class T>
struct BufferAllocator {
    using value_type = T;

    BufferAllocator() = default;
    template <class U>
    constexpr BufferAllocator(BufferAllocator<U> /*other*/) noexcept {}

    [[nodiscard]] T* allocate(std::size_t count) {
        return static_cast<T*>(allocate_array(count * sizeof(T)));
    }
    void deallocate(T* block, std::size_t /*count*/) noexcept { ::operator delete(block); }

    template <class U>
    void construct(U* place) {
        ::new (static_cast<void*>(place)) U;
    }

    friend bool operator==(BufferAllocator, BufferAllocator) = default;
};

}  // namespace detail

/// A vector for large arrays that are about to be overwritten: growing it does not zero the new items.
template <class T>
using Buffer = std::vector<T, detail::BufferAllocator<T>>;

}  // namespace planum
