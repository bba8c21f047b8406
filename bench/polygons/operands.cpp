#include "operands.hpp"

#include <fstream>

namespace planum::bench {
namespace {

template <class Array>
void write(std::ostream& out, const Array& array) {
    const std::size_t size = array.size();
    out.write(reinterpret_cast<const char*>(&size), sizeof(size));
    out.write(reinterpret_cast<const char*>(array.data()),
              static_cast<std::streamsize>(std::span(array).size_bytes()));
}

template <class T>
Buffer<T> read(std::istream& in) {
    std::size_t size = 0;
    in.read(reinterpret_cast<char*>(&size), sizeof(size));
    Buffer<T> array(size);
    in.read(reinterpret_cast<char*>(array.data()), static_cast<std::streamsize>(size * sizeof(T)));
    return array;
}

Shapes read_shapes(std::istream& in) {
    return Shapes(Shapes::Arrays{.rings = {read<std::size_t>(in), read<Point2>(in)},
                                 .ring_starts = read<std::size_t>(in),
                                 .polygon_starts = read<std::size_t>(in)});
}

}  // namespace

void save(const Operands& operands, const std::filesystem::path& path) {
    std::ofstream out(path, std::ios::binary);
    out.exceptions(std::ios::failbit | std::ios::badbit);
    for (const Shapes* shapes : {&operands.a, &operands.b}) {
        write(out, shapes->rings().offsets());
        write(out, shapes->rings().values());
        write(out, shapes->arrays().ring_starts);
        write(out, shapes->arrays().polygon_starts);
    }
}

Operands load(const std::filesystem::path& path) {
    std::ifstream in(path, std::ios::binary);
    in.exceptions(std::ios::failbit | std::ios::badbit);
    return {read_shapes(in), read_shapes(in)};
}

}  // namespace planum::bench
