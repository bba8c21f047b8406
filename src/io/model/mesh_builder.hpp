#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <planum/core/buffer.hpp>
#include <planum/io/layer.hpp>
#include <planum/io/read.hpp>

#include "io/model/axes.hpp"

namespace planum::io::detail {

/// Gathers attributes that are numbers, a row at a time.
class NumberRows {
public:
    explicit NumberRows(bool is_wanted) : is_wanted_(is_wanted) {}

    /// Adds a column, before any row. Its numbers become integers if they are meant to be, and all are.
    void declare(std::string name, bool are_integers);

    /// Takes one number for each column.
    void add(std::span<const double> row) {
        for (std::size_t i = 0; i < columns_.size(); ++i) columns_[i].numbers.push_back(row[i]);
    }

    [[nodiscard]] std::vector<Attribute> finish() &&;

private:
    struct Numbers {
        std::string name;
        bool are_integers;
        Buffer<double> numbers{};
    };

    bool is_wanted_;
    std::vector<Numbers> columns_;
};

/// Builds a layer from a file's points and the elements that index them: faces, segments and the like.
/// Without elements, each point is a feature.
class MeshBuilder {
public:
    explicit MeshBuilder(const ReadOptions& options)
        : axes_(options.columns),
          point_attributes_(options.attributes),
          element_attributes_(options.attributes) {}

    /// Only for a count that the size of the file vouches for.
    void reserve(std::size_t points, std::size_t dimension);

    /// Adds the coordinates that the options choose, which must be finite.
    void add_point(std::span<const double> coordinates);

    [[nodiscard]] std::size_t point_count() const { return point_count_; }

    /// Says how the file numbers its points, some of which may be still to come.
    void number_points(std::size_t count, std::int64_t first = 0);

    /// Adds a point, by the file's number for it, to the element.
    void add_corner(std::int64_t number);

    void end_element(PartKind kind);

    /// Ends a polygon, or the point or segment that a face of one or two corners stands for.
    void end_face();

    [[nodiscard]] NumberRows& point_attributes() { return point_attributes_; }
    [[nodiscard]] NumberRows& element_attributes() { return element_attributes_; }

    [[nodiscard]] Layer finish() &&;

private:
    Axes axes_;
    std::size_t dimension_ = 2;
    std::size_t point_count_ = 0;
    Buffer<double> coordinates_;

    std::int64_t first_number_ = 0;
    std::int64_t last_number_ = -1;
    std::size_t element_start_ = 0;
    Buffer<Index> corners_;
    RunsBuilder elements_;
    Buffer<PartKind> kinds_;

    NumberRows point_attributes_;
    NumberRows element_attributes_;
};

}  // namespace planum::io::detail
