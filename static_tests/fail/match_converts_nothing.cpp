// mistake: arm_for_no_class
// message: no such class can arrive
// culprits: 2 float
#include "../nodes.hpp"

bool f(value& v) {
  return try_match(v)([](int) {}, [](float) {});
}
