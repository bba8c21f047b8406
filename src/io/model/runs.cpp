#include <planum/io/runs.hpp>

namespace planum::io {

bool Runs::all_have_length(std::size_t length) const {
    if (offsets_.empty()) return count_ == 0 || length_ == length;
    for (std::size_t run = 0; run <= count_; ++run) {
        if (offsets_[run] != run * length) return false;
    }
    return true;
}

void RunsBuilder::end_run(std::size_t end) {
    if (count_++ == 0) length_ = end;
    if (offsets_.empty()) {
        if (end == count_ * length_) return;
        for (std::size_t run = 0; run < count_; ++run) offsets_.push_back(run * length_);
    }
    offsets_.push_back(end);
}

Runs RunsBuilder::finish() && { return offsets_.empty() ? Runs(count_, length_) : Runs(std::move(offsets_)); }

}  // namespace planum::io
