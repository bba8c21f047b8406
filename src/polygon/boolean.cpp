#include <string>

#include <planum/core/error.hpp>
#include <planum/polygon/boolean.hpp>

#include "core/validate.hpp"
#include "polygon/each.hpp"
#include "polygon/region.hpp"

namespace planum {

using namespace detail;

MultiPolygon union_of(const Shapes& shapes, const BooleanOptions& options) {
    Job job(options.context);
    const exact::Lattice lattice(options.grid);
    require_valid(shapes);
    MultiPolygon result = combine(BooleanOperation::union_of, shapes, {}, options.fill, lattice, job, 1);
    job.finish();
    return result;
}

MultiPolygon combine(BooleanOperation operation, const Shapes& a, const Shapes& b,
                     const BooleanOptions& options) {
    Job job(options.context);
    const exact::Lattice lattice(options.grid);
    require_valid(a, "the first operand's shape");
    require_valid(b, "the second operand's shape");
    MultiPolygon result = combine(operation, a, b, options.fill, lattice, job, 1);
    job.finish();
    return result;
}

Shapes combine_each(BooleanOperation operation, const Shapes& a, const Shapes& b,
                    const BooleanOptions& options) {
    Job job(options.context);
    const exact::Lattice lattice(options.grid);
    if (a.size() != b.size() && a.size() != 1 && b.size() != 1) {
        throw InvalidInput("the operands have " + std::to_string(a.size()) + " and " +
                           std::to_string(b.size()) +
                           " shapes; they need the same number, or one of them just one");
    }
    require_valid(a, "the first operand's shape");
    require_valid(b, "the second operand's shape");

    const auto pick = [](const Shapes& shapes, std::size_t item) {
        return ShapeRange(shapes, shapes.size() == 1 ? 0 : item);
    };
    const Batches batches(a.size() == 1 ? b.size() : a.size(), [&](std::size_t item) {
        return pick(a, item).points().size() + pick(b, item).points().size();
    });
    return batches.make_shapes(job, [&](std::size_t item, Job& own_job) {
        return combine(operation, pick(a, item), pick(b, item), options.fill, lattice, own_job, 1);
    });
}

}  // namespace planum
