#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <planum/core/buffer.hpp>
#include <planum/core/jagged.hpp>
#include <planum/core/point.hpp>
#include <planum/core/shapes.hpp>

namespace planum {

/// The corners of an open path. It is closed only if its last point equals its first.
using Path = std::vector<Point2>;

/// A list of lines in flat arrays. A line is any number of paths, as a river with its branches is.
///
/// A path or a list of paths converts to a list of one line.
class Lines {
public:
    /// The arrays behind the accessors. The starts rise from 0, and end with the number of paths.
    struct Arrays {
        Jagged<Point2> paths{};
        Buffer<std::size_t> path_starts = {0};

        friend bool operator==(const Arrays&, const Arrays&) = default;
    };

    Lines() = default;
    Lines(const Path& path) { push_back({&path, 1}); }
    Lines(const std::vector<Path>& line) { push_back(line); }

    /// Takes the arrays on trust.
    explicit Lines(Arrays arrays) : arrays_(std::move(arrays)) {}

    [[nodiscard]] const Arrays& arrays() const { return arrays_; }

    /// The number of lines.
    [[nodiscard]] std::size_t size() const { return arrays_.path_starts.size() - 1; }
    [[nodiscard]] bool empty() const { return size() == 0; }

    /// A copy of one line.
    [[nodiscard]] std::vector<Path> operator[](std::size_t line) const;

    /// The paths of all the lines, in order.
    [[nodiscard]] const Jagged<Point2>& paths() const { return arrays_.paths; }

    [[nodiscard]] Positions paths_of(std::size_t line) const {
        return Positions(arrays_.path_starts[line], arrays_.path_starts[line + 1]);
    }

    /// Adds a line.
    void push_back(std::span<const Path> line);

    friend bool operator==(const Lines&, const Lines&) = default;

private:
    Arrays arrays_;
};

}  // namespace planum
