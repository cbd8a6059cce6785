// mistake: arm_never_runs
// message: earlier arms take all
// culprits: 2 twig
#include "../nodes.hpp"

bool f(node& n) {
  return try_match(n)(lineage::on_each<bystander, leaf>([](auto&) {}), [](twig&) {});
}
