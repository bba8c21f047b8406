#include "io/stream/sink.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace planum::io::detail {
namespace {

constexpr std::size_t items_per_block = 4096;
constexpr std::size_t blocks_per_batch = 16;

}  // namespace

void Sink::write_blocks(std::size_t count, FunctionRef<void(Text&, Runs::Run)> format) {
    if (count <= items_per_block) {
        format(pending_, Runs::Run(0, count));
        job_.advance(count);
        return;
    }

    flush();
    std::vector<Text> texts(blocks_per_batch);
    const std::size_t block_count = (count + items_per_block - 1) / items_per_block;
    for (std::size_t first_block = 0; first_block < block_count; first_block += blocks_per_batch) {
        const std::size_t batch_size = std::min(blocks_per_batch, block_count - first_block);
        job_.for_each(batch_size, [&](std::size_t slot) {
            const std::size_t begin = (first_block + slot) * items_per_block;
            const std::size_t end = std::min(count, begin + items_per_block);
            // Neighbours in the vector share a cache line, so each thread works on a text of its own.
            Text text = std::move(texts[slot]);
            text.clear();
            format(text, Runs::Run(begin, end));
            texts[slot] = std::move(text);
            job_.advance(end - begin);
        });
        for (std::size_t slot = 0; slot < batch_size; ++slot) deliver_(texts[slot].view());
    }
}

void Sink::flush() {
    deliver_(pending_.view());
    pending_.clear();
}

}  // namespace planum::io::detail
