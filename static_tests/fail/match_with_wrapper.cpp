// mistake: not_an_arm
// message: without the wrappers
// culprits: 2
#include "../nodes.hpp"

int f(node& n) {
  return match(n)([](leaf&) { return 1; }, lineage::at_priority<1>([](node&) { return 0; }));
}
