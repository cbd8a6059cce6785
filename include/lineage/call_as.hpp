// Running the methods of chosen superclasses from inside a method.
#pragma once

#include <lineage/detail/call/redirect.hpp>
#include <lineage/methods.hpp>

namespace lineage {

/// Runs the primary methods that arguments of the given classes would get, and returns their result. Give one class for
/// each dispatched parameter: the method's specializer, or a superclass of it.
///
///   [](auto next, box const&) { return 1 + lineage::call_as<shape>(next); }
template <class... Classes, detail::a_next Next>
LINEAGE_DETAIL_PER_BINARY LINEAGE_DETAIL_INLINE_IN_USER constexpr auto call_as([[maybe_unused]] Next const& next) ->
    typename Next::result_type {
  using redirection = detail::redirected<Next, Classes...>;
  static_assert(detail::report(detail::blame<typename redirection::mistake>));
  if constexpr (detail::is_void<typename redirection::code>) {
    detail::unreachable();
  } else {
    return redirection::code::run(next.lineage_frame);
  }
}

}  // namespace lineage
