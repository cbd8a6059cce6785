// mistake: wrong_arm_parameter
// message: keeps the subject's const
// culprits: leaf node
#include "../nodes.hpp"

bool f(node const& n) {
  return try_match(n)([](bystander const&) {}, [](leaf&) {});
}
