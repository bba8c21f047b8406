#include "polygon/joins.hpp"

#include <limits>
#include <numbers>

#include <planum/core/error.hpp>

namespace planum::detail {

Joins::Joins(double distance, const OffsetOptions& options)
    : distance_(distance), join_(options.join), cap_(options.cap), mitre_limit_(options.mitre_limit) {
    for (unsigned step = 0; step <= options.quarter_segments; ++step) {
        sines_.push_back(std::sin(std::numbers::pi_v<Wide> / 2 * step / options.quarter_segments));
    }
}

Wide Joins::least_reach() const { return (compass(0) + compass(1)).length() / 2; }

Point2 Joins::away_from(Point2 point, WideVector steps) const {
    const WideVector moved = WideVector{point.x, point.y} + distance_ * steps;
    constexpr Wide largest = std::numeric_limits<double>::max();
    if (!(std::abs(moved.x) <= largest && std::abs(moved.y) <= largest)) {
        throw LimitExceeded("the offset reaches beyond the largest double");
    }
    return {static_cast<double>(moved.x), static_cast<double>(moved.y)};
}

void Joins::add_join(const Bend& bend, Ring& outline) const {
    if (join_ == Join::round) return add_arc(bend, outline);
    add_mitre(bend, join_ == Join::square ? 1 : mitre_limit_, outline);
}

void Joins::add_cap(const Bend& bend, Ring& outline) const {
    if (cap_ == Cap::round) return add_arc(bend, outline);
    add_mitre(bend, cap_ == Cap::square ? 1 : 0, outline);
}

void Joins::add_circle(Point2 center, Wide share, Ring& outline) const {
    for (long step = 0; step < 4 * (std::ssize(sines_) - 1); ++step) {
        outline.push_back(away_from(center, share * compass(step)));
    }
}

WideVector Joins::compass(long step) const {
    const long quarter = std::ssize(sines_) - 1;
    step += 4 * quarter;
    WideVector direction = {sines_[quarter - step % quarter], sines_[step % quarter]};
    for (long turns = step / quarter % 4; turns > 0; --turns) direction = {-direction.y, direction.x};
    return direction;
}

void Joins::add_arc(const Bend& bend, Ring& outline) const {
    const WideVector first = bend.in.to_the_right();
    const WideVector last = bend.out.to_the_right();
    const double quarters =
        std::atan2(static_cast<double>(first.y), static_cast<double>(first.x)) / (std::numbers::pi / 2);
    auto step = static_cast<long>(std::floor(quarters * static_cast<double>(sines_.size() - 1)));
    while (cross(first, compass(step)) <= 0) ++step;

    outline.push_back(away_from(bend.point, first));
    for (; cross(compass(step), last) > 0; ++step) outline.push_back(away_from(bend.point, compass(step)));
    outline.push_back(away_from(bend.point, last));
}

void Joins::add_mitre(const Bend& bend, Wide limit, Ring& outline) const {
    // Of half the angle that the path turns by.
    const Wide cosine = (bend.in + bend.out).length() / 2;
    const Wide sine = (bend.in - bend.out).length() / 2;
    if (cosine * limit >= 1 || sine == 0) return outline.push_back(away_from(bend.point, bend.mitre()));

    // This is (limit - cosine) / sine, in a form that stays right for a slight turn.
    const Wide extension = limit == 0 ? 0 : (limit - 1) / sine + sine / (1 + cosine);
    outline.push_back(away_from(bend.point, bend.in.to_the_right() + extension * bend.in));
    outline.push_back(away_from(bend.point, bend.out.to_the_right() - extension * bend.out));
}

}  // namespace planum::detail
