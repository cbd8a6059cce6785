#include "passes.hpp"

using lineage::virtual_;

int evaluate(node const& n) {
  static constexpr auto pass = lineage::generic<syntax, int(virtual_<node const&>)>(
      evaluate_literal, evaluate_negation, evaluate_additive, evaluate_product);
  return pass(n);
}

std::string print(node const& n, bool binds_tighter) {
  static constexpr auto pass = lineage::generic<syntax, std::string(virtual_<node const&>, bool)>(
      print_literal, print_negation, print_binary, print_additive);
  return pass(n, binds_tighter);
}
