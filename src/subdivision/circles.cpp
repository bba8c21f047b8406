#include "exact/circles.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include <planum/core/error.hpp>
#include <planum/subdivision/circles.hpp>

#include "core/job.hpp"
#include "core/validate.hpp"
#include "subdivision/sweep_status.hpp"

namespace planum {
namespace {

using namespace detail;
using Circles = std::span<const Circle>;
using Meet = bool (*)(const Circle&, const Circle&);

void require_valid_circles(Circles circles, const std::string& noun) {
    require_within_limit(circles.size());
    for (Index row = 0; row < circles.size(); ++row) {
        const auto refuse = [&](const char* fault) {
            throw InvalidInput(noun + " " + std::to_string(row) + ": " + fault, row);
        };
        if (!is_finite(circles[row].center)) refuse("the centre is not finite");
        if (!std::isfinite(circles[row].radius)) refuse("the radius is not finite");
        if (circles[row].radius < 0) refuse("the radius is negative");
    }
}

/// Where the sweep line reaches a circle, or leaves it.
struct Event {
    exact::Extreme x;
    bool leaves;
    Index circle;
};

/// At equal x all circles are reached before any is left, so those that touch there are on the line together.
std::vector<Event> sorted_events(Circles circles, Job& job) {
    std::vector<Event> events;
    events.reserve(2 * circles.size());
    for (Index i = 0; i < circles.size(); ++i) {
        events.push_back({{circles[i].center.x, -circles[i].radius}, false, i});
        events.push_back({{circles[i].center.x, circles[i].radius}, true, i});
    }
    std::size_t steps = 0;
    std::ranges::sort(events, [&](const Event& a, const Event& b) {
        job.poll(steps++);
        const Sign order = compare_extremes(a.x, b.x);
        if (order != Sign::zero) return order == Sign::negative;
        return std::pair(a.leaves, a.circle) < std::pair(b.leaves, b.circle);
    });
    return events;
}

/// The lower and upper halves of the circles that the sweep line crosses. Each two are tested when they
/// become neighbours, so until a pair is found they keep their order.
///
/// It serves discs too: one that starts inside another becomes the neighbour of that one's arcs.
class Arcs {
public:
    Arcs(Circles circles, Meet meet) : circles_(circles), meet_(meet), nodes_(circles.size()) {}

    [[nodiscard]] std::optional<IndexPair> insert(Index circle) {
        const Index below = status_.highest(end, [&](Arc arc) {
            const Circle& other = circles_[arc.circle];
            return exact::starts_in(circles_[circle], other) ? !arc.is_upper
                                                             : other.center.y < circles_[circle].center.y;
        });
        const Index lower = status_.insert_above(below);
        const Index upper = status_.insert_above(lower);
        status_[lower] = {circle, false};
        status_[upper] = {circle, true};
        nodes_[circle] = {lower, upper};
        const std::optional<IndexPair> pair = meeting_above(below);
        return pair ? pair : meeting_above(upper);
    }

    /// Nothing is left between its arcs, as that would have met it.
    [[nodiscard]] std::optional<IndexPair> erase(Index circle) {
        const Index below = status_.below(nodes_[circle][0]);
        for (const Index node : nodes_[circle]) status_.erase(node);
        return meeting_above(below);
    }

private:
    struct Arc {
        Index circle = no_index;
        bool is_upper = false;
    };

    static constexpr Index end = 0;

    [[nodiscard]] std::optional<IndexPair> meeting_above(Index node) const {
        const Index a = status_[node].circle;
        const Index b = status_[status_.above(node)].circle;
        if (a == no_index || b == no_index || a == b || !meet_(circles_[a], circles_[b])) return std::nullopt;
        return IndexPair{std::min(a, b), std::max(a, b)};
    }

    Circles circles_;
    Meet meet_;
    SweepStatus<Arc> status_;
    std::vector<IndexPair> nodes_;
};

std::optional<IndexPair> any_pair(Circles circles, const std::string& noun, Meet meet,
                                  const Context& context) {
    Job job(context);
    require_valid_circles(circles, noun);
    const std::vector<Event> events = sorted_events(circles, job);

    Arcs arcs(circles, meet);
    std::optional<IndexPair> pair;
    job.begin_stage(1, events.size());
    job.in_order(events.size(), [&](std::size_t i) {
        if (!pair) pair = events[i].leaves ? arcs.erase(events[i].circle) : arcs.insert(events[i].circle);
    });
    job.finish();
    return pair;
}

}  // namespace

std::optional<IndexPair> any_circle_crossing(std::span<const Circle> circles, const Context& context) {
    return any_pair(circles, "circle", exact::circles_meet, context);
}

std::optional<IndexPair> any_disc_overlap(std::span<const Circle> discs, const Context& context) {
    return any_pair(discs, "disc", exact::discs_meet, context);
}

}  // namespace planum
