// The first two lines of the function must warn, and the third must not.
#include "../nodes.hpp"

void f(node& n) {
  match(n);
  try_match(n)([](leaf&) { return 1; });
  try_match(n)([](leaf&) {});
}
