#include <algorithm>
#include <stdexcept>

#include <boost/geometry.hpp>

#include "sides.hpp"

namespace planum::bench {
namespace {

namespace bg = boost::geometry;
using BoostPoint = bg::model::d2::point_xy<double>;
using BoostShape = bg::model::multi_polygon<bg::model::polygon<BoostPoint, /*ClockWise=*/false>>;
using BoostShapes = std::vector<BoostShape>;

BoostShapes shapes_of(const Shapes& shapes) {
    BoostShapes converted(shapes.size());
    for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
        for (const std::size_t position : shapes.polygons_of(shape)) {
            auto& polygon = converted[shape].emplace_back();
            for (const std::size_t ring : shapes.rings_of_polygon(position)) {
                auto& copy = polygon.outer().empty() ? polygon.outer() : polygon.inners().emplace_back();
                for (const Point2 point : shapes.rings()[ring]) copy.emplace_back(point.x, point.y);
                copy.push_back(copy.front());
            }
        }
    }
    return converted;
}

BoostShape united(const BoostShape& a, const BoostShape& b) {
    BoostShape result;
    bg::union_(a, b, result);
    return result;
}

/// It unites only two shapes at a time, which is fastest if neighbours go first.
BoostShape cascade(std::span<const BoostShape*> shapes, bool by_x) {
    if (shapes.size() == 1) return *shapes[0];
    const std::size_t half = shapes.size() / 2;
    std::ranges::nth_element(shapes, shapes.begin() + half, {}, [&](const BoostShape* shape) {
        const BoostPoint& corner = shape->front().outer().front();
        return by_x ? corner.x() : corner.y();
    });
    return united(cascade(shapes.first(half), !by_x), cascade(shapes.subspan(half), !by_x));
}

BoostShapes results_of(Task task, const BoostShapes& a, const BoostShapes& b) {
    BoostShapes results(std::max<std::size_t>(b.size(), 1));
    switch (task) {
        case Task::crossings: throw std::invalid_argument("Boost.Geometry has no crossings of segments");
        case Task::union_of_two: results[0] = united(a[0], b[0]); break;
        case Task::union_of_all: {
            std::vector<const BoostShape*> shapes;
            for (const BoostShape& shape : a) shapes.push_back(&shape);
            results[0] = cascade(shapes, true);
            break;
        }
        case Task::intersections:
            for (std::size_t i = 0; i < a.size(); ++i) bg::intersection(a[i], b[i], results[i]);
    }
    return results;
}

}  // namespace

Side boost_side(Task task, const Operands& operands) {
    return timed(
        [task, a = shapes_of(operands.a), b = shapes_of(operands.b)] { return results_of(task, a, b); },
        [](const BoostShapes& results) {
            double total = 0;
            for (const BoostShape& shape : results) total += bg::area(shape);
            return total;
        });
}

}  // namespace planum::bench
