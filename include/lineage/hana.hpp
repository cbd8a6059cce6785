// Precedence lists as Hana values, and the slots of classes that are Hana Structs.
#pragma once

#include <lineage/lineage.hpp>
// After the core, which keeps the chain of includes in an error short.
#include <lineage/detail/inspect/slots.hpp>

namespace lineage {

/// The class precedence list of T as a Hana tuple of types.
template <detail::a_hierarchy H, class T>
inline constexpr decltype(detail::as_hana<cpl_t<H, T>>::value) cpl_c = detail::as_hana<cpl_t<H, T>>::value;

/// Calls `f(std::string_view name, value)` for each slot of the object's run-time class: the least specific class
/// first, and a shared ancestor once. `value` is a reference, const if the object is. A class that is no Hana Struct
/// adds no slots. The object may come in any form that `tag_of` takes.
template <class H, class Object, class F>
  requires detail::has_slots_to_visit<H, Object>
LINEAGE_DETAIL_PER_MODE constexpr void for_each_slot(Object&& object, F&& f) {
  using mistake = detail::form_mistake<H, Object&, true>;
  static_assert(detail::report(detail::blame<mistake>));
  if constexpr (detail::is_void<mistake>) {
    using form = detail::form<H, Object&, true>;
    using domain = typename form::domain;
    detail::visit_slots<domain>(detail::known<domain>(form::locate(object)), f);
  }
}

/// Prints `class{slot: value, ...}`. A value that has no `<<` is shown as its type in angle brackets.
template <class H, class Object>
  requires detail::has_slots_to_visit<H, Object>
LINEAGE_DETAIL_PER_MODE auto print_instance(std::ostream& stream, Object const& object) -> std::ostream& {
  stream << tag_of<H>(object).name() << '{';
  char const* separator = "";
  for_each_slot<H>(object, [&]<class Value>(std::string_view name, Value const& value) {
    stream << std::exchange(separator, ", ") << name << ": ";
    if constexpr (requires { stream << value; }) {
      stream << value;
    } else {
      stream << '<' << detail::name_of<Value>() << '>';
    }
  });
  return stream << '}';
}

}  // namespace lineage
