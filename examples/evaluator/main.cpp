// An evaluator and a printer over a tree with a kind field.
#include <iostream>

#include "passes.hpp"

int main() {
  literal const two{{node_kind::literal}, 2};
  literal const five{{node_kind::literal}, 5};
  negation const minus_two{{node_kind::negation}, &two};
  binary const seven{{node_kind::sum}, &two, &five};
  binary const scaled{{node_kind::product}, &seven, &minus_two};
  binary const whole{{node_kind::difference}, &scaled, &seven};
  std::cout << print(whole, false) << " = " << evaluate(whole) << '\n';

  try {
    evaluate(node{static_cast<node_kind>(99)});
  } catch (lineage::unknown_class const& error) {
    std::cout << error.what() << '\n';
  }
}
