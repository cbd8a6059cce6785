// mistake: arm_not_callable
// message: anything in place of auto
// culprits: node
#include "../nodes.hpp"

bool f(node& a, node& b) {
  return try_match(a, b)([](leaf&, auto&) {});
}
