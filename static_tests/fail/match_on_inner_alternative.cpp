// mistake: arm_on_inner_alternative
// message: take the inner variant
// culprits: leaf variant
#include "../nodes.hpp"

using inner = std::variant<leaf, double>;

bool f(std::variant<int, inner>& v) {
  return try_match(v)([](leaf&) {});
}
