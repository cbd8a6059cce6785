// mistake: bad_guard
// message: arguments of its arm
// culprits: leaf
#include "../nodes.hpp"

bool f(node& n) {
  return try_match(n)(when([](twig&) { return true; }, [](leaf&) {}));
}
