// Klincsek: the best triangles between two corners are those of a best apex, and the best on both its sides.
//
// No diagonal needs a test of its own. Counterclockwise triangles that add up to a simple ring tile it.

#include <algorithm>
#include <string>
#include <vector>

#include <planum/polygon/simple.hpp>

#include "core/bounds.hpp"
#include "core/wide.hpp"
#include "polygon/simple_ring.hpp"

namespace planum {
namespace {

using namespace detail;

class Table {
public:
    explicit Table(std::span<const Point2> corners)
        : corners_(corners), weights_(corners.size() * corners.size(), 0), apexes_(weights_.size()) {
        const Box2 box = bounds_of(corners);
        unit_ = between(box.min, box.max).length();
    }

    /// All shorter ranges must be done.
    void solve(Index first, Index last) {
        // The table is symmetric, so both lists of weights are rows.
        const double* const from_first = &weights_[at(first, 0)];
        const double* const from_last = &weights_[at(last, 0)];
        double least = infinity;
        for (Index apex = first + 1; apex < last; ++apex) {
            const double weight = from_first[apex] + from_last[apex];
            if (weight >= least ||
                exact::orientation(corners_[first], corners_[apex], corners_[last]) != Sign::positive)
                continue;
            least = weight;
            apexes_[at(first, last)] = apex;
        }
        const auto length = static_cast<double>(between(corners_[first], corners_[last]).length() / unit_);
        weights_[at(first, last)] = weights_[at(last, first)] = least + length;
    }

    [[nodiscard]] Index apex(Index first, Index last) const { return apexes_[at(first, last)]; }

private:
    [[nodiscard]] std::size_t at(Index row, Index column) const { return row * corners_.size() + column; }

    std::span<const Point2> corners_;
    Wide unit_ = 1;

    /// Of the diagonals within a range of corners, and the one that cuts it off.
    Buffer<double> weights_;

    Buffer<Index> apexes_;
};

}  // namespace

std::vector<Triple> minimum_weight_triangulation(std::span<const Point2> ring, const Context& context) {
    Job job(context);
    const PlainRing plain = simple_ring(ring, job.delegate(0.01));
    const Index count = plain.size();
    if (count > max_minimum_weight_corners) {
        throw LimitExceeded("a minimum-weight triangulation takes at most " +
                            std::to_string(max_minimum_weight_corners) + " corners");
    }
    Table table(plain.corners);
    job.begin_stage(1, count);
    for (Index width = 2; width < count; ++width, job.advance(1)) {
        for (Index first = 0; first + width < count; ++first) table.solve(first, first + width);
    }

    std::vector<Triple> triangles;
    for (std::vector<IndexPair> open = {{0, count - 1}}; !open.empty();) {
        const auto [first, last] = open.back();
        open.pop_back();
        if (last - first < 2) continue;
        const Index apex = table.apex(first, last);
        triangles.push_back(plain.as_rows({first, apex, last}));
        open.insert(open.end(), {{first, apex}, {apex, last}});
    }
    job.finish();
    return triangles;
}

}  // namespace planum
