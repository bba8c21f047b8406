#include <memory>

#include <planum/core/buffer.hpp>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace planum::detail {

void* allocate_array(std::size_t bytes) {
    void* const block = ::operator new(bytes);
#if defined(MADV_HUGEPAGE)
    // Faulting in a large array by small pages can take longer than the work done on it.
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    void* first_page = block;
    if (bytes >= 2 * huge_page && std::align(huge_page, huge_page, first_page, bytes) != nullptr) {
        madvise(first_page, bytes - bytes % huge_page, MADV_HUGEPAGE);
    }
#endif
    return block;
}

}  // namespace planum::detail
