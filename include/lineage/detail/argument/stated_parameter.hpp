// Hands a dispatched argument to a parameter of an `on` method that can do without the exact class.
#pragma once

#include <lineage/detail/argument/parameter_info.hpp>
#include <lineage/detail/mistake/open.hpp>

namespace lineage::detail {

/// A dispatched_argument, for a method whose `on` states the specializer. In `on<circle>([](shape&) {...})` that is
/// circle, and the parameter says only what the object is converted to.
template <class Input, class Specializer>
struct stated_input : Input {};

/// The type that the input's `located` points to.
template <class Input>
using located_object = std::remove_pointer_t<decltype(std::declval<typename Input::holder>().found.object)>;

/// Whether every object that can arrive as a Specializer has a T.
template <class Domain, class Specializer, class T>
concept all_have_base =
    listed_in<typename Domain::hierarchy, Specializer> &&
    first_not_derived<
        T, typename arriving_objects<Domain, class_id<typename Domain::hierarchy, Specializer>>::type>::value == none;

/// The class to which the object is narrowed on its way to becoming a T, or void if there is none. An open generic can
/// look up only a declared class.
template <class Input, class Specializer, class T, bool AsPointer>
constexpr auto find_way_to_base() {
  using domain = typename Input::domain;
  if constexpr (!std::is_class_v<T> || !Input::form::has_objects) {
    return std::type_identity<void>{};
  } else if constexpr (domain::root_is_base && derives<located_object<Input>, T const> &&
                       (!Input::form::is_pointer || listed_in<typename domain::hierarchy, Specializer> || AsPointer)) {
    return std::type_identity<std::remove_const_t<located_object<Input>>>{};
  } else if constexpr (!all_have_base<domain, Specializer, T>) {
    return std::type_identity<void>{};
  } else if constexpr (listed_in<typename domain::hierarchy, T> ||
                       !requires { typename domain::offset_leads_to_specializer; }) {
    return std::type_identity<T>{};
  } else {
    return std::type_identity<
        if_<derives<Specializer, T> && all_have_base<domain, Specializer, Specializer>, Specializer, void>>{};
  }
}

/// Delivers the object as a `Target`, or with `AsPointer` as a raw pointer to `Target`.
template <class Input, class Specializer, class Target, bool AsPointer>
struct base_delivery {
  using input = Input;
  using target = Target;

  static constexpr bool consumes = false;

  template <bool Alone>
  LINEAGE_DETAIL_DELIVERY static constexpr auto get(typename Input::holder const& held) -> decltype(auto) {
    if constexpr (AsPointer) {
      return detail::narrow<typename Input::domain, Target, Specializer>(held.found);
    } else {
      return Input::template pass_object<true>(detail::narrow<typename Input::domain, Target, Specializer>(held.found));
    }
  }
};

/// The delivery from the argument to the parameter, or void if the delivery depends on the argument's exact class.
template <class Input, class Specializer, class Parameter>
constexpr auto find_stated_delivery() {
  using form = typename Input::form;
  using written = typename written_parameter<Parameter>::type;
  using bare = std::remove_cvref_t<written>;
  constexpr bool as_pointer = std::is_pointer_v<typename form::value> && std::is_pointer_v<bare>;
  if constexpr (std::is_same_v<bare, anything> || is_whole<form, bare> ||
                (form::is_pointer && std::is_same_v<bare, typename form::value>) ||
                (std::is_same_v<bare, std::nullptr_t> && std::is_same_v<Specializer, null_pointer>)) {
    return std::type_identity<
        if_<is_void<typename parameter_info<Input, Parameter>::mistake>, parameter_info<Input, Parameter>, void>>{};
  } else if constexpr (!as_pointer && !std::is_reference_v<written>) {
    return std::type_identity<void>{};
  } else {
    using cls = std::remove_cv_t<if_<as_pointer, std::remove_pointer_t<bare>, bare>>;
    using target = typename decltype(find_way_to_base<Input, Specializer, cls, as_pointer>())::type;
    if constexpr (is_void<target>) {
      return std::type_identity<void>{};
    } else {
      using given = if_<as_pointer, typename Input::template qualified<cls>*, typename Input::template reference<cls>>;
      // An rvalue reference could move from an alternative that later methods need.
      constexpr bool fits =
          converts<given, written> && !(std::is_rvalue_reference_v<written> && has_alternatives<typename form::traits>);
      return std::type_identity<if_<fits, base_delivery<Input, Specializer, target, as_pointer>, void>>{};
    }
  }
}

template <class Input, class Specializer, class Parameter,
          class Delivery = typename decltype(find_stated_delivery<Input, Specializer, Parameter>())::type>
struct stated_parameter : Delivery {
  using specializers = mp_list<Specializer>;
  using mistake = void;

  static constexpr int id = specializer_id<typename Input::domain::hierarchy, Specializer>;
};

template <class Input, class Specializer, class Parameter>
struct stated_parameter<Input, Specializer, Parameter, void> {
  using specializers = mp_list<Specializer>;
  using mistake =
      lineage::mistake::parameter_needs_exact_class<typename written_parameter<Parameter>::type, Specializer>;

  static constexpr int id = faulty_id;
};

template <class Input, class Specializer, class Parameter>
struct parameter_info<stated_input<Input, Specializer>, Parameter> : stated_parameter<Input, Specializer, Parameter> {};

}  // namespace lineage::detail
