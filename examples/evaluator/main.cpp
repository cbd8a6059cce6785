// Prints, checks, folds and runs a program in a small language.
#include <iostream>

#include "fold.hpp"
#include "print.hpp"
#include "walks.hpp"

using std::make_unique;

expression_ptr term(int value) { return make_unique<literal>(value); }
expression_ptr term(char name) { return make_unique<variable>(name); }
expression_ptr term(expression_ptr whole) { return whole; }

expression_ptr op(auto left, char sign, auto right) {
  return make_unique<binary>(static_cast<node_kind>(sign), term(std::move(left)), term(std::move(right)));
}

statement_ptr set(char name, auto value) { return make_unique<assignment>(name, term(std::move(value))); }

int main() {
  block program(set('x', op(op(2, '+', 5), '*', 3)),
                make_unique<loop>(term('n'), make_unique<block>(set('x', op('x', '*', op('n', '+', op(4, '-', 3)))),
                                                                set('n', op('n', '-', 1)))));
  std::cout << "written: " << print(program, false) << '\n';

  usage found;
  find_updates(program, found);
  for (char const name : found.inputs) std::cout << name << " is an input\n";
  for (char const name : found.updated) std::cout << name << " is assigned twice\n";

  fold_in(program);
  std::cout << "folded:  " << print(program, false) << '\n';

  memory values{{'n', 3}};
  run(program, values);
  std::cout << "with n = 3, x = " << values['x'] << '\n';

  try {
    run(statement(static_cast<node_kind>(99)), values);
  } catch (lineage::unknown_class const& error) {
    std::cout << error.what() << '\n';
  }
}
