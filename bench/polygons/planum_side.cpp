#include <stdexcept>

#include <planum/polygon/boolean.hpp>
#include <planum/polygon/measures.hpp>
#include <planum/subdivision/crossings.hpp>

#include "sides.hpp"

namespace planum::bench {
namespace {

const BooleanOptions one_thread = {.context = {.threads = 1}};

std::vector<Segment2> segments_of(const Shapes& shapes) {
    std::vector<Segment2> segments;
    segments.reserve(shapes.size());
    for (const auto ring : shapes.rings()) segments.push_back({ring[0], ring[1]});
    return segments;
}

std::vector<Shapes> one_by_one(const Shapes& shapes) {
    std::vector<Shapes> lists(shapes.size());
    for (std::size_t i = 0; i < shapes.size(); ++i) lists[i] = shapes[i];
    return lists;
}

}  // namespace

Side planum_side(Task task, const Operands& operands) {
    switch (task) {
        case Task::crossings:
            return timed(
                [segments = segments_of(operands.a)] {
                    return crossing_points(segments, {.context = one_thread.context});
                },
                [](const CrossingPoints& points) { return points.size(); });
        case Task::union_of_two:
            return timed([operands] { return union_of(operands.a, operands.b, one_thread); }, area);
        case Task::union_of_all: return timed([operands] { return union_of(operands.a, one_thread); }, area);
        case Task::intersections: break;
    }
    return timed(
        [operands] {
            return combine_each(BooleanOperation::intersection, operands.a, operands.b, one_thread);
        },
        area);
}

Side planum_calls_side(Task task, const Operands& operands) {
    if (task != Task::intersections) throw std::invalid_argument("only intersections are separate calls");
    return timed(
        [a = one_by_one(operands.a), b = one_by_one(operands.b)] {
            std::vector<MultiPolygon> results(a.size());
            for (std::size_t i = 0; i < a.size(); ++i) results[i] = intersection(a[i], b[i], one_thread);
            return results;
        },
        area);
}

}  // namespace planum::bench
