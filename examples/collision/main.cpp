// Contacts between circles, boxes and convex polygons. A box is a polygon with a quicker test of its own.
#include <lineage/grouped.hpp>

#include <cstdio>
#include <utility>
#include <vector>

#include "geometry.hpp"

using lineage::abstract, lineage::class_, lineage::instance, lineage::virtual_;

struct shapes;

struct shape : lineage::tagged<shapes> {};

struct circle : shape {
  circle(vec at, double r) : centre(at), radius(r) {}
  vec centre;
  double radius;
};

struct polygon : shape {
  explicit polygon(std::vector<vec> points) : corners(std::move(points)) {}
  std::vector<vec> corners;
};

struct box : polygon {
  box(vec low, vec high) : polygon({low, {high.x, low.y}, high, {low.x, high.y}}) {}
};

struct shapes : lineage::hierarchy<lineage::c3, abstract<shape>, class_<circle, shape>, class_<polygon, shape>,
                                   class_<box, polygon>> {};

touch two_circles(circle const& a, circle const& b) {
  return separation({&a.centre, 1}, a.radius, {&b.centre, 1}, b.radius).along(b.centre - a.centre).result();
}

touch circle_and_polygon(circle const& c, polygon const& p) {
  vec const nearest = std::ranges::min(p.corners, {}, [&](vec v) { return dot(v - c.centre, v - c.centre); });
  return separation({&c.centre, 1}, c.radius, p.corners, 0).across_edges(p.corners).along(nearest - c.centre).result();
}

touch two_polygons(polygon const& a, polygon const& b) {
  return separation(a.corners, 0, b.corners, 0).across_edges(a.corners).across_edges(b.corners).result();
}

touch two_boxes(box const& a, box const& b) {
  return separation(a.corners, 0, b.corners, 0).along({1, 0}).along({0, 1}).result();
}

touch reversed(touch t) {
  if (t) t->normal = vec{} - t->normal;
  return t;
}

constexpr auto collide =
    lineage::generic<shapes, touch(virtual_<shape const&>, virtual_<shape const&>), lineage::strict>(
        two_circles, two_polygons, two_boxes, lineage::symmetric(circle_and_polygon, reversed));

int main() {
  instance<circle> const ball(vec{0, 0}, 1.0);
  instance<circle> const marble(vec{0.9, 1.2}, 0.75);
  instance<box> const crate(vec{0.75, -2}, vec{3, 0.25});
  instance<box> const plank(vec{2.5, -1}, vec{6, -0.25});
  instance<polygon> const wedge(std::vector<vec>{{4, -0.5}, {7, 3.5}, {1, 3.5}});
  std::vector<shape const*> const scene{&ball, &crate, &marble, &plank, &wedge};

  std::vector<std::pair<shape const*, shape const*>> pairs;
  for (std::size_t i = 0; i != scene.size(); ++i) {
    for (std::size_t j = i + 1; j != scene.size(); ++j) pairs.emplace_back(scene[i], scene[j]);
  }
  pairs.emplace_back(&crate, &ball);

  std::vector<touch> contacts(pairs.size());
  lineage::call_grouped(collide, pairs, contacts);

  std::printf("Contacts among %zu pairs\n", pairs.size());
  for (std::size_t i = 0; i != pairs.size(); ++i) {
    if (touch const t = contacts[i]) {
      std::printf(
          "  %-7s %-7s normal (%5.2f, %5.2f), depth %.2f\n", lineage::tag_of<shapes>(pairs[i].first).name().c_str(),
          lineage::tag_of<shapes>(pairs[i].second).name().c_str(), t->normal.x + 0.0, t->normal.y + 0.0, t->depth);
    }
  }
}
