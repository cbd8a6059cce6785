// Two modules each export classes and methods. The application joins them with no edit to either.
#include <iostream>

#include "fire.hpp"
#include "water.hpp"

struct world : lineage::hierarchy<lineage::c3, lineage::abstract<thing>, fire::classes, water::classes> {};

using a_thing = lineage::virtual_<thing const&>;

constexpr auto joined = lineage::generic<world, std::string(a_thing, a_thing)>(
    fire::reactions, water::reactions, [](thing const&, thing const&) { return "nothing happens"; });

// One method for what only the application can know, and one that replaces a module's. `extend` would keep that one,
// for the new method's `next`.
constexpr auto react = joined.with(lineage::symmetric([](water::puddle const&, fire::flame const&) { return "steam"; }),
                                   [](fire::flame const&, fire::flame const&) { return "a blaze"; });

int main() {
  lineage::instance<fire::flame> const flame;
  lineage::instance<fire::wood> const wood;
  lineage::instance<water::puddle> const puddle;
  std::cout << react(wood, flame) << '\n' << react(wood, puddle) << '\n' << react(wood, wood) << '\n';
  std::cout << joined(flame, puddle) << ", then " << react(flame, puddle) << '\n';
  std::cout << joined(flame, flame) << ", then " << react(flame, flame) << '\n';
}
