// `binds_tighter` says that the parent's operator would capture part of a sum or difference.
#include "passes.hpp"

std::string print_literal(literal const& n, bool /*binds_tighter*/) { return std::to_string(n.value); }

std::string print_negation(negation const& n, bool /*binds_tighter*/) { return "-" + print(*n.operand, true); }

std::string print_binary(binary const& n, bool /*binds_tighter*/) {
  return print(*n.left, n.kind == node_kind::product) + ' ' + static_cast<char>(n.kind) + ' ' +
         print(*n.right, n.kind != node_kind::sum);
}

std::string print_additive(lineage::next_method<std::string(bool)> next, additive const& /*n*/, bool binds_tighter) {
  return binds_tighter ? "(" + next() + ")" : next();
}
