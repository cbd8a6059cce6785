// mistake: wrong_arm_result
// message: only throws
// culprits: 2 node
#include "../nodes.hpp"

int f(node& n) {
  return match<int>(n)([](leaf&) { return 1; }, [](node&) { throw 0; });
}
