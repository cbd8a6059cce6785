// Generic functions.
#pragma once

#include <lineage/detail/call/generic_function.hpp>
#include <lineage/methods.hpp>
#include <lineage/options.hpp>

namespace lineage {

/// Makes a function object that runs the most specific of its methods for the run-time classes of the arguments.
/// `virtual_` marks the parameters to dispatch on, and the options are in <lineage/options.hpp>. The object also has
/// `applies_to`, `extend` and `with`.
///
///   generic<shapes, int(virtual_<shape const&>)>(
///       [](shape const&) { return 0; },
///       [](box const&) { return 4; });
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
