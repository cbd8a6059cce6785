// Contacts between circles, boxes and convex polygons. As in a physics engine, each shape comes with its pose, and the
// answer goes into a manifold. A box is a polygon with a quicker test of its own. Scaled and compound shapes
// are made of others.
#include <lineage/grouped.hpp>

#include <cstdio>
#include <tuple>
#include <utility>
#include <vector>

#include "geometry.hpp"

using lineage::abstract, lineage::instance, lineage::recursive, lineage::symmetric, lineage::virtual_;

struct shapes;

struct shape : lineage::tagged<shapes> {};

struct circle : shape {
  explicit circle(double r) : radius(r) {}
  double radius;
};

struct polygon : shape {
  explicit polygon(std::vector<vec> points) : corners(std::move(points)) {}
  std::vector<vec> corners;
};

struct box : polygon {
  explicit box(vec half) : polygon({{-half.x, -half.y}, {half.x, -half.y}, half, {-half.x, half.y}}) {}
};

struct scaled : shape {
  scaled(shape const& s, double f) : inner(&s), factor(f) {}
  shape const* inner;
  double factor;
};

struct compound : shape {
  using part = std::pair<shape const*, vec>;
  explicit compound(std::vector<part> all) : parts(std::move(all)) {}
  std::vector<part> parts;
};

struct shapes
    : lineage::hierarchy<lineage::c3, lineage::deduced<abstract<shape>, circle, polygon, box, scaled, compound>> {};

void two_circles(circle const& a, pose const& p, circle const& b, pose const& q, manifold& out) {
  out = separation({&p.position, 1}, a.radius * p.scale, {&q.position, 1}, b.radius * q.scale)
            .along(q.position - p.position)
            .result();
}

void circle_and_polygon(circle const& a, pose const& p, polygon const& b, pose const& q, manifold& out) {
  std::vector<vec> const corners = q.place(b.corners);
  vec const centre = p.position;
  vec const nearest = std::ranges::min(corners, {}, [&](vec v) { return dot(v - centre, v - centre); });
  out = separation({&centre, 1}, a.radius * p.scale, corners, 0).across_edges(corners).along(nearest - centre).result();
}

void two_polygons(polygon const& a, pose const& p, polygon const& b, pose const& q, manifold& out) {
  std::vector<vec> const first = p.place(a.corners);
  std::vector<vec> const second = q.place(b.corners);
  out = separation(first, 0, second, 0).across_edges(first).across_edges(second).result();
}

void two_boxes(box const& a, pose const& p, box const& b, pose const& q, manifold& out) {
  std::vector<vec> const first = p.place(a.corners);
  std::vector<vec> const second = q.place(b.corners);
  out = separation(first, 0, second, 0).along(p.right).along(p.up()).along(q.right).along(q.up()).result();
}

// When the shapes are swapped, so are their poses, and the normal turns round.
constexpr auto other_way = lineage::mirror([](auto run, pose const& first, pose const& second, manifold& out) {
  run(second, first, out);
  out.normal = vec{} - out.normal;
});

constexpr auto unscale = recursive([](auto self, scaled const& a, pose const& p, shape const& b, auto&&... rest) {
  self(*a.inner, p.magnified(a.factor), b, rest...);
});

constexpr auto deepest_part =
    recursive([](auto self, compound const& a, pose const& p, shape const& b, pose const& q, manifold& out) {
      out = {};
      for (auto const& [part, offset] : a.parts) {
        manifold found;
        self(*part, p.moved(offset), b, q, found);
        if (found.depth > out.depth) out = found;
      }
    });

using collision = void(virtual_<shape const&>, pose const&, virtual_<shape const&>, pose const&, manifold&);

constexpr auto collide = lineage::generic<shapes, collision, lineage::strict>(
    two_circles, two_polygons, two_boxes, symmetric(circle_and_polygon, other_way), symmetric(deepest_part, other_way),
    lineage::at_priority<1>(symmetric(unscale, other_way)));  // first, on either side

int main() {
  instance<circle> const ball(1.0);
  instance<circle> const marble(0.75);
  instance<box> const crate(vec{1.125, 1.125});
  instance<box> const plank(vec{0.375, 1.75});
  instance<polygon> const wedge(std::vector<vec>{{0, 0}, {3, 4}, {-3, 4}});
  instance<scaled> const boulder(ball, 2.0);
  instance<compound> const dumbbell(std::vector<compound::part>{{&marble, {-2, 0}}, {&marble, {2, 0}}});
  std::vector<std::pair<shape const*, pose>> const scene{
      {&ball, {{0, 0}}},     {&crate, {{1.875, -0.875}}}, {&marble, {{0.9, 1.2}}}, {&plank, {{4.25, -0.625}, {0, 1}}},
      {&wedge, {{4, -0.5}}}, {&dumbbell, {{-7, 0}}},      {&boulder, {{-2.5, 0}}}};

  std::vector<manifold> manifolds(scene.size() * (scene.size() - 1) / 2);
  std::vector<std::tuple<shape const*, pose, shape const*, pose, manifold*>> pairs;
  for (auto a = scene.begin(); a != scene.end(); ++a) {
    for (auto b = a + 1; b != scene.end(); ++b) {
      pairs.emplace_back(a->first, a->second, b->first, b->second, &manifolds[pairs.size()]);
    }
  }
  lineage::call_grouped(collide, pairs);

  manifold swapped;
  collide(crate, scene[1].second, ball, scene[0].second, swapped);
  pairs.emplace_back(&crate, scene[1].second, &ball, scene[0].second, &swapped);

  std::printf("Contacts among %zu pairs\n", pairs.size());
  for (auto const& [a, p, b, q, found] : pairs) {
    if (found->depth <= 0) continue;
    std::printf("  %-8s %-8s normal (%5.2f, %5.2f), depth %.2f\n", lineage::tag_of<shapes>(a).name().c_str(),
                lineage::tag_of<shapes>(b).name().c_str(), found->normal.x + 0.0, found->normal.y + 0.0, found->depth);
  }
}
