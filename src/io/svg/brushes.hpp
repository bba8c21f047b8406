#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <planum/core/buffer.hpp>
#include <planum/io/layer.hpp>

#include "io/stream/descriptor.hpp"
#include "io/svg/canvas.hpp"

namespace planum::io::detail {

inline constexpr std::string_view paper_colour = "#fdfbf7";

/// The looks of a layer's parts. Parts with the same brush share an SVG element, which keeps the file small.
struct Brushes {
    /// The SVG attributes of each brush, in the order of painting.
    std::vector<std::string> attributes;

    Buffer<std::uint8_t> brush_of_part;
};

/// Colours follow the layer's paint. Lines and dots get finer as they get more crowded.
[[nodiscard]] Brushes choose_brushes(const Layer& layer, const Canvas& canvas, Job& job);

}  // namespace planum::io::detail
