// mistake: arm_not_callable
// message: an arm of its own
// culprits: node
#include "../nodes.hpp"

struct visitor final {
  int operator()(leaf& /*unused*/) const { return 1; }
  int operator()(node& /*unused*/) const { return 0; }
};

int f(node& a) { return match(a)(visitor{}); }
