#pragma once

#include <cfenv>
#include <cstdint>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

namespace planum::detail {

/// While it lives, this thread rounds to nearest, keeps subnormal numbers and does not trap.
///
/// A program that is linked with -ffast-math starts with subnormals flushed to zero, and any program may
/// change the rounding. Either would void the error bounds, so each way into the library sets the mode.
class StandardFloatMode {
public:
    StandardFloatMode() : saved_(read()) {
        if (saved_ != standard) write(standard);
    }
    ~StandardFloatMode() {
        if (saved_ != standard) write(saved_);
    }
    StandardFloatMode(const StandardFloatMode&) = delete;
    StandardFloatMode& operator=(const StandardFloatMode&) = delete;

    [[nodiscard]] static bool is_set() { return read() == standard; }

private:
#if defined(__x86_64__)
    using Mode = unsigned;
    static constexpr Mode standard = 0x1F80;
    static constexpr Mode status_flags = 0x3F;
    static Mode read() { return _mm_getcsr() & ~status_flags; }
    static void write(Mode mode) { _mm_setcsr(mode); }
#elif defined(__aarch64__)
    using Mode = std::uint64_t;
    static constexpr Mode standard = 0;
    static Mode read() {
        Mode mode = 0;
        asm volatile("mrs %0, fpcr" : "=r"(mode));
        return mode;
    }
    static void write(Mode mode) { asm volatile("msr fpcr, %0" : : "r"(mode) : "memory"); }
#else
    using Mode = int;
    static constexpr Mode standard = FE_TONEAREST;
    static Mode read() { return std::fegetround(); }
    static void write(Mode mode) { std::fesetround(mode); }
#endif

    Mode saved_;
};

/// Calls `function` in the standard mode. This is for functions so short that the compiler could move their
/// arithmetic out of a `StandardFloatMode`'s scope.
template <class Function>
auto in_standard_float_mode(const Function& function) {
    if (StandardFloatMode::is_set()) [[likely]] {
        return function();
    }
    const StandardFloatMode mode;
    const volatile auto opaque_call = +[](const Function& hidden) { return hidden(); };
    return opaque_call(function);
}

}  // namespace planum::detail
