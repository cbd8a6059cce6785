// mistake: arm_never_runs
// message: earlier arms take all
// culprits: 3 node twig
#include "../nodes.hpp"

bool f(std::variant<leaf, twig>& a, node& b) {
  return try_match(a, b)([](twig&, node&) {}, [](leaf&, leaf&) {}, [](node&, twig&) {});
}
