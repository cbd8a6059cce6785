// mistake: no_arm_for
// message: no arm without a guard
// culprits: node
#include "../nodes.hpp"

int f(node& n) {
  return match(n)([](leaf&) { return 1; }, [](bystander&) { return 2; });
}
