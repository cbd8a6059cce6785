// mistake: arm_takes_smart_pointer
// message: take a reference
// culprits: unique_ptr leaf
#include <memory>

#include "../nodes.hpp"

bool f(node& n) {
  return try_match(n)([](std::unique_ptr<leaf> const&) {});
}
