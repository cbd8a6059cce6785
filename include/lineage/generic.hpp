// Generic functions.
#pragma once

#include <lineage/detail/call/generic_function.hpp>
#include <lineage/methods.hpp>
#include <lineage/options.hpp>

namespace lineage {

/// A function object with the given signature, in which `virtual_` marks the dispatched parameters. A call runs the
/// most specific of the methods that apply to the run-time classes of those arguments. It is checked here, whether or
/// not it is ever called. The options are in <lineage/options.hpp>.
///
/// The object also has `applies_to(dispatched...)`, `with(methods...)` and `extend(methods...)`. If no method has
/// state, it converts to a function pointer.
template <class H, class Signature, class... Options, class... Methods>
  requires detail::all_movable<Methods...> &&
           detail::is_void<
               detail::dead_method_in<H, Signature, detail::option_list<Options...>, detail::bundle<0, Methods...>>>
[[nodiscard]] constexpr auto generic(Methods... methods)
    -> detail::generic_function<H, Signature, detail::option_list<Options...>, detail::bundle<0, Methods...>> {
  return detail::generic_function<H, Signature, detail::option_list<Options...>, detail::bundle<0, Methods...>>(
      detail::make_bundle(methods...));
}

/// The same, with a warning.
template <
    class H, class Signature, class... Options, class... Methods,
    class Dead = detail::dead_method_in<H, Signature, detail::option_list<Options...>, detail::bundle<0, Methods...>>>
  requires detail::all_movable<Methods...> && (!detail::is_void<Dead>)
LINEAGE_DETAIL_DEAD_METHOD [[nodiscard]] constexpr auto generic(Methods... methods)
    -> detail::generic_function<H, Signature, detail::option_list<Options...>, detail::bundle<0, Methods...>> {
  return detail::generic_function<H, Signature, detail::option_list<Options...>, detail::bundle<0, Methods...>>(
      detail::make_bundle(methods...));
}

}  // namespace lineage
