// mistake: no_arm_for
// message: no arm without a guard
// culprits: int leaf
#include "../nodes.hpp"

int f(value& v) {
  return match(v)(
      when([](int n) { return n > 0; }, [](int) { return 1; }), [](double) { return 2; }, [](bystander&) { return 3; });
}
