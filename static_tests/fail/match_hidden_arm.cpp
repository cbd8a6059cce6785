// mistake: arm_never_runs
// message: earlier arms take all
// culprits: 3 twig
#include "../nodes.hpp"

bool f(node& n) {
  return try_match(n)([](bystander&) {}, [](leaf&) {}, [](twig&) {});
}
