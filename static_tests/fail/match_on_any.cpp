// mistake: subject_is_any
// message: any_cast
// culprits: any
#include <any>

#include "../nodes.hpp"

bool f(std::any& a) {
  return try_match(a)([](int) {});
}
