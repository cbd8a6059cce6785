// An evaluator and a printer over a tree with a kind field, their methods compiled in files of their own.
#include <iostream>

#include "passes.hpp"

int main() {
  literal const two{{node_kind::literal}, 2};
  literal const five{{node_kind::literal}, 5};
  negation const minus_two{{node_kind::negation}, &two};
  additive const sum{{{node_kind::sum}, &two, &five}};
  product const scaled{{{node_kind::product}, &sum, &minus_two}};
  additive const whole{{{node_kind::difference}, &scaled, &sum}};
  std::cout << print(whole) << " = " << evaluate(whole) << '\n';

  try {
    evaluate(node{static_cast<node_kind>(99)});
  } catch (lineage::unknown_class const& error) {
    std::cout << error.what() << '\n';
  }
}
