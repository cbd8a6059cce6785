// Precedence lists as Hana values, and the slots of classes that are Hana Structs.
#pragma once

#include <lineage/lineage.hpp>
// After the core, which keeps the chain of includes in an error short.
#include <lineage/detail/inspect/slots.hpp>

namespace lineage {

/// Is the class precedence list of `T`, as a Hana tuple of types.
///
///   lineage::cpl_c<shapes, circle>
template <detail::a_hierarchy H, class T>
inline constexpr decltype(detail::as_hana<cpl_t<H, T>>::value) cpl_c = detail::as_hana<cpl_t<H, T>>::value;

/// Calls `f(name, value)` for each slot of the object's run-time class, starting with the least specific class.
///
///   lineage::for_each_slot<shapes>(some_shape, [](std::string_view, int& value) { value = 7; });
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

/// Prints the run-time class of an object, and its slots.
///
///   lineage::print_instance<shapes>(std::cout, some_shape)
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
