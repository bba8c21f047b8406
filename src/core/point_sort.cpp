#include "core/point_sort.hpp"

#include <atomic>
#include <bit>
#include <ranges>

#include "core/bounds.hpp"
#include "core/point_buckets.hpp"
#include "core/random.hpp"

namespace planum::detail {
namespace {

/// Positions of the sorted arrays that one subtree fills.
struct Range {
    std::size_t begin;
    std::size_t size;
    int depth;

    /// It took most of the points of the pass before, so a grid may not split it either.
    bool crowded;
};

std::array<Point2, 63> sample_of(std::span<const Point2> points) {
    Random random(points.size());
    std::array<Point2, 63> sample{};
    for (Point2& point : sample) point = points[random.below(points.size())];
    return sample;
}

/// A most-significant-digit radix sort, whose digit is the cell of a grid over the current range's own box.
/// A crowded range is halved at its median instead, so any two passes halve a range. Every pass is stable,
/// which leaves the lowest row first among equal points.
class PointSorter {
public:
    PointSorter(std::size_t count, PointOrder order, Job& job) : order_(order), job_(job) {
        sorted_.points.resize(count);
        sorted_.rows.resize(count);
        sorted_.cuts.resize(count);
    }

    SortedPoints sort(std::span<const Point2> points, const Box2& bounds) && {
        const Range all = {0, points.size(), 0, false};
        const auto rows = std::views::iota(Index{0});
        if (all.size == 0) return {};
        sorted_.cuts[0] = Cut::none();
        if (all.size <= max_leaf_size) {
            std::ranges::copy(points, sorted_.points.begin());
            std::ranges::copy_n(rows.begin(), std::ssize(points), sorted_.rows.begin());
            sort_leaf(all);
        } else {
            choose_and_split(points, rows, all, bounds);
        }
        if (has_repeats_) remove_repeats();
        return std::move(sorted_);
    }

private:
    void sort_in_place(Range range) {
        if (range.size <= max_leaf_size) return sort_leaf(range);
        const auto points = std::span(sorted_.points).subspan(range.begin, range.size);
        const auto rows = std::span(sorted_.rows).subspan(range.begin, range.size);
        const Box2 box = bounds_of(points);
        if (box.min == box.max) return sort_leaf(range);

        const Buffer<Point2> old_points(points.begin(), points.end());
        const Buffer<Index> old_rows(rows.begin(), rows.end());
        choose_and_split(old_points, old_rows, range, box);
    }

    template <class Rows>
    void choose_and_split(std::span<const Point2> points, const Rows& rows, Range range, const Box2& box) {
        if (range.crowded) return split(points, rows, range, MedianBuckets(points, box, order_));

        // A sample foresees most crowding, and then its median is good enough.
        const GridBuckets grid(box, points.size(), order_);
        if (points.size() > 4000) {
            const auto sample = sample_of(points);
            if (grid.crowds(sample)) return split(points, rows, range, MedianBuckets(sample, box, order_));
        }
        split(points, rows, range, grid);
    }

    /// Deals the points into the range by bucket, then sorts each bucket.
    template <class Rows, class Buckets>
    void split(std::span<const Point2> points, const Rows& rows, Range range, const Buckets& buckets) {
        const Buffer<Index> slot_starts = deal(points, rows, range.begin, buckets);
        const auto start = [&](std::size_t bucket) {
            return slot_starts[bucket * buckets.slots_per_bucket()];
        };
        unsigned previous = 0;
        for (unsigned bucket = 0; bucket < buckets.count(); ++bucket) {
            if (start(bucket) == start(bucket + 1)) continue;
            if (start(bucket) > range.begin) {
                sorted_.cuts[start(bucket)] = buckets.cut_between(previous, bucket, range.depth);
            }
            previous = bucket;
        }

        const bool is_large = range.size > Job::block_size;
        const auto sort_bucket = [&](std::size_t bucket) {
            const std::size_t size = start(bucket + 1) - start(bucket);
            if (size == 0) return;
            sort_in_place({start(bucket), size, range.depth + buckets.levels(), size > range.size / 4 * 3});
            if (is_large && size <= Job::block_size) job_.advance(size);
        };
        if (is_large) return job_.for_each(buckets.count(), sort_bucket);
        for (std::size_t bucket = 0; bucket < buckets.count(); ++bucket) sort_bucket(bucket);
    }

    /// A counting sort, by blocks on threads. Returns where each slot starts, and where the last ends.
    template <class Rows, class Buckets>
    Buffer<Index> deal(std::span<const Point2> points, const Rows& rows, std::size_t begin,
                       const Buckets& buckets) {
        const std::size_t slots = buckets.count() * buckets.slots_per_bucket();
        const std::size_t blocks = Job::block_count(points.size());
        Buffer<Index> places(blocks * slots, 0);  // By block, then by slot.
        const auto for_each_point = [&](const auto& visit) {
            job_.for_each(blocks, [&](std::size_t block) {
                const std::size_t end = std::min(points.size(), (block + 1) * Job::block_size);
                Index* const places_of_block = &places[block * slots];
                for (std::size_t i = block * Job::block_size; i < end; ++i) visit(i, places_of_block);
                job_.advance();
            });
        };

        Buffer<std::uint16_t> slot_of(points.size());
        for_each_point([&](std::size_t i, Index* counts) {
            slot_of[i] = static_cast<std::uint16_t>(buckets.slot(points[i]));
            ++counts[slot_of[i]];
        });

        Buffer<Index> starts(slots + 1);
        auto next = static_cast<Index>(begin);
        for (std::size_t slot = 0; slot < slots; ++slot) {
            starts[slot] = next;
            for (std::size_t i = slot; i < places.size(); i += slots) next += std::exchange(places[i], next);
        }
        starts[slots] = next;

        for_each_point([&](std::size_t i, Index* next_places) {
            const Index place = next_places[slot_of[i]]++;
            sorted_.points[place] = points[i];
            sorted_.rows[place] = rows[i];
        });
        return starts;
    }

    /// An insertion sort, for points that are few or all equal.
    void sort_leaf(Range range) {
        Point2* const points = &sorted_.points[range.begin];
        Index* const rows = &sorted_.rows[range.begin];
        for (std::size_t i = 1; i < range.size; ++i) {
            const Point2 point = points[i];
            const Index row = rows[i];
            std::size_t place = i;
            for (; place > 0 && point < points[place - 1]; --place) {
                points[place] = points[place - 1];
                rows[place] = rows[place - 1];
            }
            points[place] = point;
            rows[place] = row;
        }
        bool has_repeats = false;
        for (std::size_t i = 1; i < range.size; ++i) {
            const bool repeats = points[i] == points[i - 1];
            sorted_.cuts[range.begin + i] = repeats ? Cut::repeat() : Cut::none();
            has_repeats |= repeats;
        }
        if (has_repeats && !has_repeats_) has_repeats_ = true;
    }

    void remove_repeats() {
        auto& [points, rows, cuts, repeats] = sorted_;
        std::size_t kept = 0;
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (cuts[i] == Cut::repeat()) {
                repeats.push_back({rows[i], rows[kept - 1]});
                continue;
            }
            points[kept] = points[i];
            rows[kept] = rows[i];
            cuts[kept++] = cuts[i];
        }
        points.resize(kept);
        rows.resize(kept);
        cuts.resize(kept);
    }

    PointOrder order_;
    Job& job_;
    SortedPoints sorted_;
    std::atomic<bool> has_repeats_ = false;
};

}  // namespace

std::size_t Cut::root_of(std::span<const Cut> cuts) {
    // Unlike `min_element`, a plain minimum is vectorised. So find the best stretch first.
    constexpr std::size_t stretch = 256;
    std::span<const Cut> best = cuts.first(1);
    std::int16_t best_code = cuts[0].code_;
    for (std::size_t start = 0; start < cuts.size(); start += stretch) {
        const auto part = cuts.subspan(start, std::min(stretch, cuts.size() - start));
        std::int16_t code = best_code;
        for (const Cut& cut : part) code = std::min(code, cut.code_);
        if (std::exchange(best_code, code) != code) best = part;
    }
    return static_cast<std::size_t>(&*std::min_element(best.begin(), best.end()) - cuts.data());
}

SortedPoints sort_points(std::span<const Point2> points, const Box2& bounds, PointOrder order, Job& job) {
    return PointSorter(points.size(), order, job).sort(points, bounds);
}

RankedPoints rank_points(std::span<const Point2> points, Job& job) {
    SortedPoints sorted = sort_points(points, bounds_of(points), PointOrder::lexicographic, job);
    Buffer<Index> ranks(points.size());
    for (Index rank = 0; rank < sorted.rows.size(); ++rank) ranks[sorted.rows[rank]] = rank;
    for (const auto [row, lowest] : sorted.repeats) ranks[row] = ranks[lowest];
    return {std::move(sorted.points), std::move(ranks)};
}

}  // namespace planum::detail
