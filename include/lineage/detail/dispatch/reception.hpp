// Reads one dispatched parameter of a method: its specializer, and how the argument gets there.
#pragma once

#include <lineage/detail/dispatch/passed.hpp>
#include <lineage/detail/source/form.hpp>
#include <lineage/methods.hpp>

namespace lineage::detail {

enum class delivery {
  ignored,   // `anything`
  whole,     // the variant or tag itself
  object,    // a subobject, by reference or, from a variant, by value
  receiver,  // a subobject, for a member pointer
  pointer,   // the argument's kind of pointer, to a subobject
};

template <delivery How, class Specializer, class Mistake = void>
struct received {
  using specializer = Specializer;
  using specializers = mp_list<Specializer>;
  using mistake = Mistake;
  static constexpr delivery how = How;
};

template <class H, class Specializer>
using specializer_mistake = if_<listed_in<H, Specializer> || std::is_same_v<Specializer, anything>, void,
                                mistake::specializer_not_in_hierarchy<Specializer>>;

template <class Pointer>
using pointee = typename argument_traits<std::remove_cvref_t<Pointer>>::object_type;

template <class Traits, class Parameter>
concept rebinds_to =
    std::is_same_v<typename Traits::template rebind<pointee<Parameter>>, std::remove_cvref_t<Parameter>>;

/// The facts about a form that decide what a method may take.
template <class Argument>
struct argument_facts {
  using traits = traits_for<Argument>;
  using value = std::remove_cvref_t<Argument>;

  static constexpr bool by_reference = !known_form<argument_traits<value>>;
  static constexpr bool expiring =
      !std::is_lvalue_reference_v<Argument> && !std::is_const_v<std::remove_reference_t<Argument>>;

  static constexpr auto is_const() -> bool {
    if constexpr (points_to_object<traits>) {
      return std::is_const_v<typename traits::object_type>;
    } else {
      return std::is_const_v<std::remove_reference_t<Argument>>;
    }
  }

  template <class T>
  using qualified = if_<is_const(), T const, T>;

  /// An rvalue holds its object as an rvalue. A pointer does not, however the pointer is passed.
  template <class T>
  using reference = if_<!std::is_lvalue_reference_v<Argument> && (by_reference || has_alternatives<traits>),
                        qualified<T>&&, qualified<T>&>;
};

/// Whether the traits can make the pointer that a method asks for.
template <class Argument, class Parameter>
constexpr auto can_make_pointer() -> bool {
  using facts = argument_facts<Argument>;
  using traits = typename facts::traits;
  using value = typename facts::value;
  constexpr bool same = std::is_same_v<std::remove_cvref_t<Parameter>, value>;
  if constexpr (std::is_copy_constructible_v<value>) {
    return true;
  } else if constexpr (std::is_lvalue_reference_v<Parameter>) {
    return same || requires(value const& owner, pointee<Parameter>* part) { traits::lend(owner, part); };
  } else {
    return facts::expiring &&
           (same || requires(value&& owner, pointee<Parameter>* part) { traits::convert(std::move(owner), part); });
  }
}

template <class H, class Argument, class Parameter>
constexpr auto receive_pointer() {
  using facts = argument_facts<Argument>;
  using pointer = std::remove_cvref_t<Parameter>;
  using cls = std::remove_cv_t<pointee<Parameter>>;
  constexpr bool binds =
      converts<pointer, Parameter> || !std::is_lvalue_reference_v<Parameter> ||
      (std::is_same_v<Argument, Parameter> && !std::is_pointer_v<pointer> && !carries_class<typename facts::traits>);
  if constexpr (!binds || (facts::is_const() && !std::is_const_v<pointee<Parameter>>)) {
    return received<delivery::pointer, cls, mistake::wrong_constness<Parameter, Argument>>{};
  } else if constexpr (!listed_in<H, cls>) {
    return received<delivery::pointer, cls, mistake::specializer_not_in_hierarchy<cls>>{};
  } else if constexpr (!can_make_pointer<Argument, Parameter>()) {
    return received<delivery::pointer, cls, mistake::cannot_take_ownership<Parameter, Argument>>{};
  } else {
    return received<delivery::pointer, cls>{};
  }
}

template <class H, class Argument, class Parameter>
constexpr auto receive() {
  using facts = argument_facts<Argument>;
  using traits = typename facts::traits;
  using plain = typename plain_parameter<Parameter>::type;
  using cls = std::remove_cvref_t<plain>;
  constexpr bool for_member = !std::is_same_v<plain, Parameter>;
  constexpr bool has_objects = points_to_object<traits> || has_alternatives<traits>;
  if constexpr (std::is_same_v<cls, anything>) {
    return received<delivery::ignored, anything, binding_mistake<Parameter, anything>>{};
  } else if constexpr (!points_to_object<traits> && std::is_same_v<cls, typename facts::value>) {
    return received<delivery::whole, anything, binding_mistake<Parameter, Argument>>{};
  } else if constexpr (rebinds_to<traits, Parameter>) {
    return receive_pointer<H, Argument, Parameter>();
  } else if constexpr (!has_objects || (std::is_pointer_v<typename facts::value> && !for_member) ||
                       (!std::is_reference_v<plain> && !has_alternatives<traits>)) {
    return received<delivery::object, cls, mistake::wrong_parameter<plain, Argument>>{};
  } else if constexpr (!listed_in<H, cls>) {
    return received<delivery::object, cls, mistake::specializer_not_in_hierarchy<cls>>{};
  } else {
    using given = if_<for_member, typename facts::template qualified<cls>&, typename facts::template reference<cls>>;
    return received<for_member ? delivery::receiver : delivery::object, cls,
                    if_<converts<given, plain>, void, mistake::wrong_constness<plain, Argument>>>{};
  }
}

}  // namespace lineage::detail
