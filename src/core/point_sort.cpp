#include "core/point_sort.hpp"

#include <atomic>
#include <bit>
#include <ranges>

#include "core/bounds.hpp"
#include "core/point_buckets.hpp"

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
            split(points, rows, all, GridBuckets(bounds, levels_for(all.size), order_));
        }
        if (has_repeats_) remove_repeats();
        return std::move(sorted_);
    }

private:
    /// Enough levels for leaves of a few points, shared evenly among as few passes as can have them.
    [[nodiscard]] int levels_for(std::size_t size) const {
        const std::size_t points_per_leaf = order_ == PointOrder::spatial ? 9 : 2;
        const auto levels = static_cast<int>(std::bit_width(size / points_per_leaf));
        const int passes = (levels + GridBuckets::max_levels - 1) / GridBuckets::max_levels;
        return (levels + passes - 1) / passes;
    }

    void sort_in_place(Range range) {
        if (range.size <= max_leaf_size) return sort_leaf(range);
        const auto points = std::span(sorted_.points).subspan(range.begin, range.size);
        const auto rows = std::span(sorted_.rows).subspan(range.begin, range.size);
        const Box2 box = bounds_of(points);
        if (box.min == box.max) return sort_leaf(range);

        const Buffer<Point2> old_points(points.begin(), points.end());
        const Buffer<Index> old_rows(rows.begin(), rows.end());
        if (range.crowded) {
            split(old_points, old_rows, range, MedianBuckets(old_points, box, order_));
        } else {
            split(old_points, old_rows, range, GridBuckets(box, levels_for(range.size), order_));
        }
    }

    /// Deals the points into the range by bucket, then sorts each bucket.
    template <class Rows, class Buckets>
    void split(std::span<const Point2> points, const Rows& rows, Range range, const Buckets& buckets) {
        const std::vector<Index> starts = deal(points, rows, range.begin, buckets);
        unsigned previous = 0;
        for (unsigned bucket = 0; bucket < buckets.count(); ++bucket) {
            if (starts[bucket] == starts[bucket + 1]) continue;
            if (starts[bucket] > range.begin) {
                sorted_.cuts[starts[bucket]] = buckets.cut_between(previous, bucket, range.depth);
            }
            previous = bucket;
        }

        const bool is_large = range.size > Job::block_size;
        const auto sort_bucket = [&](std::size_t bucket) {
            const std::size_t size = starts[bucket + 1] - starts[bucket];
            if (size == 0) return;
            sort_in_place({starts[bucket], size, range.depth + buckets.levels(), size > range.size / 4 * 3});
            if (is_large && size <= Job::block_size) job_.advance(size);
        };
        if (is_large) return job_.for_each(buckets.count(), sort_bucket);
        for (std::size_t bucket = 0; bucket < buckets.count(); ++bucket) sort_bucket(bucket);
    }

    /// A counting sort, by blocks on threads. Returns where each bucket starts, and where the last ends.
    template <class Rows, class Buckets>
    std::vector<Index> deal(std::span<const Point2> points, const Rows& rows, std::size_t begin,
                            const Buckets& buckets) {
        const std::size_t blocks = Job::block_count(points.size());
        const auto for_each_point = [&](const auto& visit) {
            job_.for_each(blocks, [&](std::size_t block) {
                const std::size_t end = std::min(points.size(), (block + 1) * Job::block_size);
                for (std::size_t i = block * Job::block_size; i < end; ++i) visit(i, block * buckets.count());
                job_.advance();
            });
        };

        Buffer<std::uint16_t> bucket_of(points.size());
        std::vector<Index> places(blocks * buckets.count());  // By block, then by bucket.
        for_each_point([&](std::size_t i, std::size_t block_start) {
            bucket_of[i] = static_cast<std::uint16_t>(buckets.bucket(points[i]));
            ++places[block_start + bucket_of[i]];
        });

        std::vector<Index> starts(buckets.count() + 1, static_cast<Index>(begin));
        for (std::size_t bucket = 0; bucket < buckets.count(); ++bucket) {
            Index next = starts[bucket];
            for (std::size_t slot = bucket; slot < places.size(); slot += buckets.count()) {
                next += std::exchange(places[slot], next);
            }
            starts[bucket + 1] = next;
        }

        for_each_point([&](std::size_t i, std::size_t block_start) {
            const Index place = places[block_start + bucket_of[i]]++;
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

SortedPoints sort_points(std::span<const Point2> points, const Box2& bounds, PointOrder order, Job& job) {
    return PointSorter(points.size(), order, job).sort(points, bounds);
}

}  // namespace planum::detail
