// Plane geometry for the collision example. It knows nothing of Lineage.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <vector>

struct vec {
  double x = 0;
  double y = 0;
};

inline vec operator+(vec a, vec b) { return {a.x + b.x, a.y + b.y}; }
inline vec operator-(vec a, vec b) { return {a.x - b.x, a.y - b.y}; }
inline vec operator*(vec a, double k) { return {a.x * k, a.y * k}; }
inline double dot(vec a, vec b) { return a.x * b.x + a.y * b.y; }

/// Where a shape stands, where its own x axis points, and how much it is magnified.
struct pose {
  vec position;
  vec right{1, 0};
  double scale = 1;

  [[nodiscard]] vec up() const { return {-right.y, right.x}; }

  [[nodiscard]] std::vector<vec> place(std::vector<vec> points) const {
    for (vec& p : points) p = place(p);
    return points;
  }

  [[nodiscard]] vec place(vec p) const { return position + (right * p.x + up() * p.y) * scale; }
  [[nodiscard]] pose moved(vec offset) const { return {place(offset), right, scale}; }
  [[nodiscard]] pose magnified(double factor) const { return {position, right, scale * factor}; }
};

/// The shapes touch if `depth` is positive. Moving the second by `normal * depth` parts them.
struct manifold {
  vec normal;
  double depth = 0;
};

struct interval {
  double low = 0;
  double high = 0;
};

/// The shadow of the points' hull, grown by `radius`, on a unit axis.
inline interval shadow(std::span<vec const> points, double radius, vec axis) {
  interval out{dot(points.front(), axis), dot(points.front(), axis)};
  for (vec const p : points) out = {std::min(out.low, dot(p, axis)), std::max(out.high, dot(p, axis))};
  return {out.low - radius, out.high + radius};
}

/// Two convex shapes overlap unless some axis separates them. The axis of least overlap gives the contact.
class separation {
 public:
  separation(std::span<vec const> first, double first_radius, std::span<vec const> second, double second_radius)
      : first_(first), second_(second), first_radius_(first_radius), second_radius_(second_radius) {}

  separation& along(vec direction) {
    double const length = std::sqrt(dot(direction, direction));
    vec const axis = length == 0 ? vec{1, 0} : direction * (1 / length);
    interval const a = shadow(first_, first_radius_, axis);
    interval const b = shadow(second_, second_radius_, axis);
    if (a.high - b.low < least_.depth) least_ = {axis, a.high - b.low};
    if (b.high - a.low < least_.depth) least_ = {vec{} - axis, b.high - a.low};
    return *this;
  }

  separation& across_edges(std::span<vec const> corners) {
    for (vec previous = corners.back(); vec const corner : corners) {
      along({corner.y - previous.y, previous.x - corner.x});
      previous = corner;
    }
    return *this;
  }

  [[nodiscard]] manifold result() const { return least_; }

 private:
  std::span<vec const> first_;
  std::span<vec const> second_;
  double first_radius_;
  double second_radius_;
  manifold least_{{}, std::numeric_limits<double>::infinity()};
};
