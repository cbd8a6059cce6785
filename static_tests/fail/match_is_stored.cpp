// mistake: match_is_stored
// message: cannot be stored
// culprits: node
#include "../nodes.hpp"

bool f(node& a) {
  auto stored = try_match(&a);
  return stored([](leaf&) {});
}
