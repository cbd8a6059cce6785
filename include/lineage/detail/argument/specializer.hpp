// Reads one dispatched parameter of a method: its specializer, and how the argument gets there.
#pragma once

#include <lineage/detail/argument/dispatched_argument.hpp>
#include <lineage/detail/argument/plain_argument.hpp>

namespace lineage::detail {

enum class delivery {
  constant,  // `anything`, or a null pointer
  whole,     // the variant or tag itself, or the pointer to the variant
  object,    // a subobject, by reference or, from a variant, by value
  receiver,  // a subobject, for a member pointer
  pointer,   // the argument's kind of pointer, to a subobject
};

template <delivery How, class Specializer, class Mistake>
struct specialization {
  using specializer = Specializer;
  using mistake = Mistake;
  static constexpr delivery how = How;
};

template <class Pointer>
using pointee = typename argument_traits<std::remove_cvref_t<Pointer>>::object_type;

template <class Traits, class Parameter>
concept rebinds_to =
    std::is_same_v<typename Traits::template rebind<pointee<Parameter>>, std::remove_cvref_t<Parameter>>;

/// Whether T is the sum type that the argument points to, or the variant from which that sum type derives.
template <class Form, class T>
concept is_pointed_sum = Form::is_pointer && Form::has_sum &&
                         (std::is_same_v<T, std::remove_cv_t<typename Form::traits::object_type>> ||
                          std::is_same_v<T, typename Form::domain::source::traits::lineage_sum>);

/// Whether T is the whole argument and no object in it: the argument's own type, or the variant that it derives from or
/// points to.
template <class Form, class T>
concept is_whole = is_pointed_sum<Form, T> || (Form::has_sum && std::is_same_v<T, typename Form::value>) ||
                   (!points_to_object<typename Form::traits> &&
                    (std::is_same_v<T, typename Form::value> || std::is_same_v<T, typename Form::traits::lineage_sum>));

/// Whether the traits can make the pointer that a method asks for.
template <class Input, class Parameter>
constexpr auto can_make_pointer() -> bool {
  using traits = typename Input::traits;
  using value = typename Input::form::value;
  constexpr bool same = std::is_same_v<std::remove_cvref_t<Parameter>, value>;
  if constexpr (std::is_copy_constructible_v<value>) {
    return true;
  } else if constexpr (std::is_lvalue_reference_v<Parameter>) {
    return same || requires(value const& owner, pointee<Parameter>* part) { traits::lend(owner, part); };
  } else {
    return Input::expiring &&
           (same || requires(value&& owner, pointee<Parameter>* part) { traits::convert(std::move(owner), part); });
  }
}

template <class Input, class Parameter>
constexpr auto check_pointer_parameter() {
  using H = typename Input::domain::hierarchy;
  using argument = typename Input::argument;
  using pointer = std::remove_cvref_t<Parameter>;
  using cls = std::remove_cv_t<pointee<Parameter>>;
  constexpr bool binds =
      converts<pointer, Parameter> || !std::is_lvalue_reference_v<Parameter> || std::is_same_v<argument, Parameter>;
  if constexpr (!binds || (object_is_const<typename Input::traits, argument> && !std::is_const_v<pointee<Parameter>>)) {
    return verdict<mistake::wrong_constness<Parameter, argument>>{};
  } else if constexpr (!listed_in<H, cls>) {
    return verdict<mistake::specializer_not_in_hierarchy<cls>>{};
  } else if constexpr (!can_make_pointer<Input, Parameter>()) {
    return verdict<mistake::cannot_take_ownership<Parameter, argument>>{};
  } else if constexpr (carries_class<typename Input::traits>) {
    // A ref can point to a class that exists only in the hierarchy, so it needs no subobject.
    return verdict<root_mistake<typename Input::traits::hierarchy_type, cls>>{};
  } else {
    return verdict<agreement_mistake<typename Input::domain, cls, true>>{};
  }
}

/// The `specialization` of a parameter. For a `virtual_<shared_ptr<shape>>`:
///   circle&  ->  circle, as an object;  shared_ptr<circle>  ->  circle, as a pointer;  nullptr_t  ->  null_pointer
template <class Input, class Parameter>
constexpr auto read_specializer() {
  using form = typename Input::form;
  using argument = typename Input::argument;
  using written = typename written_parameter<Parameter>::type;
  using cls = std::remove_cvref_t<written>;
  constexpr bool for_member = !LINEAGE_DETAIL_IS_SAME(written, Parameter);
  if constexpr (LINEAGE_DETAIL_IS_SAME(cls, anything)) {
    return specialization<delivery::constant, anything, binding_mistake<Parameter, anything>>{};
  } else if constexpr (LINEAGE_DETAIL_IS_SAME(cls, std::nullptr_t) && !has_alternatives<typename form::traits> &&
                       !(std::is_reference_v<written> && listed_in<typename Input::domain::hierarchy, cls>)) {
    return specialization<
        delivery::constant, null_pointer,
        if_<form::is_pointer, binding_mistake<Parameter, cls>, mistake::argument_is_never_null<argument>>>{};
  } else if constexpr (is_whole<form, cls>) {
    return specialization<delivery::whole, anything,
                          binding_mistake<Parameter, if_<is_pointed_sum<form, cls>,
                                                         typename Input::template reference<cls>, argument>>>{};
  } else if constexpr (form::has_sum && form::is_smart_pointer && rebinds_to<typename form::traits, Parameter>) {
    return specialization<delivery::object, cls, mistake::cannot_take_ownership<Parameter, argument>>{};
  } else if constexpr ((form::is_pointer && LINEAGE_DETAIL_IS_SAME(cls, typename form::value)) ||
                       rebinds_to<typename form::traits, Parameter>) {
    return specialization<delivery::pointer, std::remove_cv_t<pointee<Parameter>>,
                          typename decltype(check_pointer_parameter<Input, Parameter>())::type>{};
  } else if constexpr (!form::has_objects ||
                       (form::is_pointer && std::is_pointer_v<cls> &&
                        !listed_in<typename Input::domain::hierarchy, cls>) ||
                       (!std::is_reference_v<written> && !form::has_sum)) {
    return specialization<delivery::object, cls, mistake::wrong_parameter<written, argument>>{};
  } else if constexpr (!listed_in<typename Input::domain::hierarchy, cls>) {
    return specialization<delivery::object, cls,
                          if_<is_void<lookalike_mistake<cls>>, mistake::specializer_not_in_hierarchy<cls>,
                              mistake::wrong_parameter<written, argument>>>{};
  } else if constexpr (!converts<if_<for_member, typename Input::template qualified<cls>&,
                                     typename Input::template reference<cls>>,
                                 written>) {
    return specialization<delivery::object, cls, mistake::wrong_constness<written, argument>>{};
  } else {
    return specialization<for_member ? delivery::receiver : delivery::object, cls,
                          agreement_mistake<typename Input::domain, cls, true>>{};
  }
}

}  // namespace lineage::detail
