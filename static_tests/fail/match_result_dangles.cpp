// mistake: wrong_arm_result
// message: no temporary for a reference
// culprits: leaf int
#include "../nodes.hpp"

int const& f(node& n, int const& usual) {
  return match<int const&>(n)([](leaf&) { return 1; }, [&](node&) -> int const& { return usual; });
}
