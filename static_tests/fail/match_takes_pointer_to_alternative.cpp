// mistake: wrong_arm_parameter
// message: pointer only if
// culprits: leaf
#include "../nodes.hpp"

bool f(std::variant<int, leaf>& v) {
  return try_match(v)([](leaf*) {});
}
