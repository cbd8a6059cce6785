// The README's collisions again, with C++26 reflection in place of the lists.
#include <iostream>
#include <lineage/reflect.hpp>
using lineage::abstract, lineage::virtual_;

namespace space {
struct body {
  virtual ~body() = default;
};
struct asteroid : body {};
struct ship : body {};
struct shielded_ship : ship {};

char const* collide(body&, body&) { return "they bounce"; }
char const* collide(ship&, asteroid&) { return "the ship is lost"; }
char const* collide(shielded_ship&, asteroid&) { return "the shield holds"; }
}  // namespace space

struct bodies : lineage::hierarchy<lineage::c3, lineage::classes_in<^^space, abstract<space::body>>> {};

constexpr auto collide = lineage::generic<bodies, char const*(virtual_<space::body&>, virtual_<space::body&>)>(
    lineage::methods_in<^^space, "collide">());

int main() {
  space::shielded_ship cruiser;
  space::asteroid rock;
  space::body &a = cruiser, &b = rock;
  std::cout << ::collide(a, b) << '\n';
}
