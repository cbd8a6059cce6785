#include <iostream>
#include <lineage/lineage.hpp>
using lineage::abstract, lineage::virtual_;

struct body {
  virtual ~body() = default;
};
struct asteroid : body {};
struct ship : body {};
struct shielded_ship : ship {};

struct space : lineage::hierarchy<lineage::c3, lineage::deduced<abstract<body>, asteroid, ship, shielded_ship>> {};

constexpr auto collide = lineage::generic<space, char const*(virtual_<body&>, virtual_<body&>)>(
    [](body&, body&) { return "they bounce"; },  // without this one, it does not compile
    lineage::symmetric([](ship&, asteroid&) { return "the ship is lost"; }),
    lineage::symmetric([](shielded_ship&, asteroid&) { return "the shield holds"; }));

int main() {
  asteroid rock;
  shielded_ship cruiser;
  body &a = rock, &b = cruiser;
  std::cout << collide(a, b) << '\n';  // the shield holds
}
