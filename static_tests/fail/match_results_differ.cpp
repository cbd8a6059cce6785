// mistake: arms_return_different_types
// message: return different types
// culprits: node double int
#include "../nodes.hpp"

double f(node& n) {
  return match(n)([](leaf&) { return 1; }, [](node&) { return 0.5; });
}
