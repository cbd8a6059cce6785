#include "passes.hpp"

int evaluate_literal(literal const& n) { return n.value; }

int evaluate_negation(negation const& n) { return -evaluate(*n.operand); }

int evaluate_additive(additive const& n) {
  return evaluate(*n.left) + (n.kind == node_kind::sum ? 1 : -1) * evaluate(*n.right);
}

int evaluate_product(product const& n) { return evaluate(*n.left) * evaluate(*n.right); }
