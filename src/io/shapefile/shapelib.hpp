#pragma once

#include <memory>
#include <type_traits>

#include <shapefil.h>

namespace planum::io::detail {

/// Owns what shapelib has opened, and gives it to `Release` in the end.
template <auto Release>
struct Releaser {
    void operator()(auto* resource) const { Release(resource); }
};

using ShapeFile = std::unique_ptr<std::remove_pointer_t<SHPHandle>, Releaser<SHPClose>>;
using ShapeRecord = std::unique_ptr<SHPObject, Releaser<SHPDestroyObject>>;
using DbaseFile = std::unique_ptr<std::remove_pointer_t<DBFHandle>, Releaser<DBFClose>>;

/// By default shapelib prints its errors, which a library must not.
[[nodiscard]] inline SAHooks silent_hooks() {
    SAHooks hooks{};
    SASetupDefaultHooks(&hooks);
    hooks.Error = [](const char* /*message*/) {};
    return hooks;
}

}  // namespace planum::io::detail
