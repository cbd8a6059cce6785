// mistake: subject_is_exception_ptr
// message: rethrow_exception
// culprits: exception_ptr
#include <stdexcept>

#include "../nodes.hpp"

bool f(std::exception_ptr const& p) {
  return try_match(p)([](std::range_error const&) {});
}
