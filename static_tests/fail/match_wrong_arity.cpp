// mistake: wrong_arm_arity
// message: one for each subject
// culprits: leaf node
#include "../nodes.hpp"

bool f(node& a, node& b) {
  return try_match(a, b)([](leaf&) {});
}
