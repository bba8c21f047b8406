#include <cmath>

#include <planum/core/maps.hpp>

namespace planum {

AffineMap2 AffineMap2::rotation(double radians) {
    const double cosine = std::cos(radians);
    const double sine = std::sin(radians);
    return {{{{cosine, -sine, 0}, {sine, cosine, 0}}}};
}

}  // namespace planum
