// The next greedy edge is an edge of the constrained Delaunay triangulation, unless a visible point lies in
// its diametral circle. That point is nearer to both ends, so it is joined to both already.

#include <algorithm>
#include <queue>

#include <planum/mesh/greedy.hpp>

#include "delaunay/draft.hpp"
#include "delaunay/edge_forcer.hpp"
#include "exact/kernel.hpp"

namespace planum {
namespace {

using namespace detail;

class Greedy {
public:
    explicit Greedy(Draft& draft)
        : draft_(draft), forcer_(draft), joined_(draft.points.size()), candidates_(IsLater{&draft}) {
        for (Index corner = 0; corner < draft.corner_count(); ++corner) {
            if (corner < draft.facing(corner)) propose(draft.tail(corner), draft.head(corner));
        }
    }

    void run(Job& job) {
        job.begin_stage(0.95, draft_.corner_count() / 2);
        for (std::size_t taken = 0; !candidates_.empty(); Job::poll_current()) {
            const IndexPair ends = candidates_.top();
            candidates_.pop();
            if (take(ends) && ++taken % 1024 == 0) job.advance(1024);
        }
    }

private:
    struct IsLater {
        const Draft* draft;

        bool operator()(IndexPair a, IndexPair b) const {
            const auto& points = draft->points;
            const Sign order =
                exact::compare_distances(points[a[0]], points[a[1]], points[b[0]], points[b[1]]);
            const auto rows = [&](IndexPair ends) {
                return std::minmax(draft->rows[ends[0]], draft->rows[ends[1]]);
            };
            return order != Sign::zero ? order == Sign::positive : rows(a) > rows(b);
        }
    };

    void propose(Index a, Index b) { candidates_.push({a, b}); }

    bool take(IndexPair ends) {
        const auto [from, to] = forcer_.easier_way(ends);
        if (forcer_.walk(from, to) != EdgeForcer::Outcome::clear || forcer_.reached() != to) return false;
        const Index edge = forcer_.force();
        if (draft_.constraint(edge) != no_index) return false;
        draft_.glue(edge, {draft_.facing(edge), 0});
        for (const Index triangle : forcer_.changed()) {
            for (Index corner = 3 * triangle; corner < 3 * triangle + 3; ++corner) {
                if (draft_.constraint(corner) == no_index) propose(draft_.tail(corner), draft_.head(corner));
            }
        }
        for (const auto& [hub, end] : {IndexPair{from, to}, IndexPair{to, from}}) {
            for (const Index neighbor : joined_[hub]) {
                if (IsLater{&draft_}({neighbor, end}, ends)) propose(neighbor, end);
            }
            joined_[hub].push_back(end);
        }
        return true;
    }

    Draft& draft_;
    EdgeForcer forcer_;
    std::vector<std::vector<Index>> joined_;
    std::priority_queue<IndexPair, std::vector<IndexPair>, IsLater> candidates_;
};

}  // namespace

std::vector<Triple> greedy_triangulation(std::span<const Point2> points, const Context& context) {
    Job job(context);
    Draft draft = Draft::of(points, {}, job, 0.05);
    if (!draft.triangles.empty()) Greedy(draft).run(job);
    const Buffer<Triple> triangles = std::move(draft).finish(job).triangles;
    job.finish();
    return {triangles.begin(), triangles.end()};
}

}  // namespace planum
