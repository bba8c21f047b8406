#include "subdivision/segment_grid.hpp"

#include <algorithm>
#include <cmath>

#include "core/bounds.hpp"
#include "core/jagged_build.hpp"

namespace planum::detail {
namespace {

// Beyond these, for each segment, the sweep is faster.
constexpr std::size_t most_entries = 8;
constexpr std::size_t most_pairs = 100;

/// The grid's columns or rows. However it rounds, a larger value never gets an earlier one.
class Bands {
public:
    Bands(double low, double high, double mean_extent, double most) : low_(low) {
        const double wanted = std::floor(std::min(most, (high - low) / (2 * mean_extent)));
        if (!(wanted > 1 && std::isnormal(wanted / (high - low)))) return;
        scale_ = wanted / (high - low);
        last_ = static_cast<Index>(wanted) - 1;
    }

    [[nodiscard]] std::size_t count() const { return last_ + 1; }

    [[nodiscard]] Index of(double value) const {
        return last_ == 0 ? 0 : std::min(last_, static_cast<Index>((value - low_) * scale_));
    }

private:
    double low_;
    double scale_ = 0;
    Index last_ = 0;
};

}  // namespace

std::optional<SegmentGrid> SegmentGrid::build(std::span<const Segment2> segments, Job& job) {
    Box2 bounds = no_box;
    Vector2 extents = {0, 0};
    for (const Segment2& segment : segments) {
        const Box2 box = box_of(segment);
        bounds = join(bounds, box);
        extents = {extents.x + (box.max.x - box.min.x), extents.y + (box.max.y - box.min.y)};
    }
    const auto count = static_cast<double>(segments.size());
    const Bands columns(bounds.min.x, bounds.max.x, extents.x / count, std::sqrt(count));
    const Bands rows(bounds.min.y, bounds.max.y, extents.y / count, std::sqrt(count));

    struct Block {
        Index left, right, bottom, top;
    };
    Buffer<Block> blocks(segments.size());
    std::size_t entry_count = 0;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const auto [min, max] = box_of(segments[i]);
        const Block block =
            blocks[i] = {columns.of(min.x), columns.of(max.x), rows.of(min.y), rows.of(max.y)};
        entry_count += std::size_t{block.right - block.left + 1} * (block.top - block.bottom + 1);
    }
    if (entry_count > most_entries * segments.size()) return std::nullopt;

    auto cells = group_by_key<Entry>(columns.count() * rows.count(), [&](const auto& add) {
        for (Index segment = 0; segment < segments.size(); ++segment) {
            const Block block = blocks[segment];
            for (Index column = block.left; column <= block.right; ++column) {
                for (Index row = block.bottom; row <= block.top; ++row) {
                    const unsigned starts = (column == block.left ? 1 : 0) | (row == block.bottom ? 2 : 0);
                    add(static_cast<Index>(column * rows.count() + row), Entry{segment, starts});
                }
            }
            job.poll(segment);
        }
    });
    std::size_t pair_count = 0;
    for (const std::span<const Entry> cell : cells) pair_count += cell.size() * cell.size() / 2;
    if (pair_count > most_pairs * segments.size()) return std::nullopt;
    return SegmentGrid(segments, std::move(cells));
}

void SegmentGrid::for_each_cell(std::size_t begin, std::size_t end,
                                FunctionRef<void(std::span<const IndexPair>)> visit) const {
    Buffer<Box2> boxes;
    Buffer<IndexPair> pairs;
    for (std::size_t cell = begin; cell < end; ++cell) {
        const std::span<const Entry> entries = cells_[cell];
        boxes.resize(entries.size());
        for (std::size_t i = 0; i < entries.size(); ++i) boxes[i] = box_of(segments_[entries[i].segment]);

        // No branch depends on a pair, since none could be predicted.
        std::size_t count = 0;
        for (std::size_t i = 1; i < entries.size(); ++i) {
            if (pairs.size() < count + i) pairs.resize(2 * (count + i));
            const Box2 a = boxes[i];
            for (std::size_t j = 0; j < i; ++j) {
                const Box2& b = boxes[j];
                const auto holds = [](bool condition) { return static_cast<std::size_t>(condition); };
                pairs[count] = {entries[j].segment, entries[i].segment};
                count += holds((entries[i].starts | entries[j].starts) == 3) & holds(a.min.x <= b.max.x) &
                         holds(b.min.x <= a.max.x) & holds(a.min.y <= b.max.y) & holds(b.min.y <= a.max.y);
            }
            if (count > Job::block_size) visit(std::span(pairs).first(std::exchange(count, 0)));
        }
        visit(std::span(pairs).first(count));
    }
}

}  // namespace planum::detail
