// mistake: subject_is_optional
// message: pointer to its value
// culprits: optional
#include <optional>

#include "../nodes.hpp"

bool f(std::optional<leaf>& v) {
  return try_match(v)([](twig&) {});
}
