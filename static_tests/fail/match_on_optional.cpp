// mistake: subject_is_optional
// message: pointer to its value
// culprits: optional
#include <optional>
#include <ostream>

#include "../nodes.hpp"

void f(std::optional<leaf>& v, std::ostream& out) {
  out << try_match(v)([](twig&) {}) << '\n';
}
