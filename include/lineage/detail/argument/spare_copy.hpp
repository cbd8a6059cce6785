// Lets a primary method have the caller's own rvalue, although after methods need it too.
//
// Where several methods run, one that could move from an argument gets a copy. But the result of the primary method may
// refer to its parameter, and that copy dies as the method returns. So for an rvalue reference in the signature the two
// change places: the primary method gets the caller's object, and the after methods get the copy.
#pragma once

#include <lineage/detail/config.hpp>

#include <new>
#include <optional>

namespace lineage::detail {

/// Stands in place of the pointer to a spare_copy, in a holder that needs none.
struct no_spare {};

template <class T>
struct spare_copy {
  bool is_offered = false;  // the method that is running is the one whose result is returned
  std::optional<T> value;
};

/// The object for a method that may move from it. If the spare is offered, this is `original`, and the spare gets a
/// copy. Otherwise it is a copy in `own`, which lasts until the method has returned. `spare` may be null.
template <class Whole, class T>
constexpr auto object_to_move(T& original, spare_copy<Whole>* spare, std::optional<T>& own) -> T&& {
  if (spare == nullptr || !spare->is_offered) {
    // GCC cannot see that a lone primary method never comes here. Without the launder, it warns that the result
    // dangles.
    return static_cast<T&&>(*std::launder(LINEAGE_DETAIL_ADDRESS_OF(own.emplace(original))));
  }
  spare->value.emplace(original);
  return static_cast<T&&>(original);
}

}  // namespace lineage::detail
