// mistake: wrong_arm_parameter
// message: pointer only if
// culprits: leaf node
#include "../nodes.hpp"

template <>
struct lineage::casts<node> {
  template <class T>
  static auto to(node const& n) {
    return dynamic_cast<T const*>(&n);
  }
};

bool f(node& n) {
  return try_match(n)([](leaf*) {});
}
