// Reads a method whose specializers `on` or `on_same` states.
#pragma once

#include <lineage/detail/argument/stated_parameter.hpp>
#include <lineage/detail/method/read_parameters.hpp>

namespace lineage::detail {

template <class Input, class Specializer>
constexpr auto read_stated_specializer() {
  using H = typename Input::domain::hierarchy;
  if constexpr (std::is_same_v<Specializer, anything>) {
    return specialization<delivery::constant, anything, void>{};
  } else if constexpr (listed_in<H, Specializer>) {
    return specialization<delivery::object, Specializer,
                          agreement_mistake<typename Input::domain, Specializer, false>>{};
  } else if constexpr (std::is_same_v<Specializer, std::nullptr_t>) {
    return specialization<
        delivery::constant, null_pointer,
        if_<Input::form::is_pointer, void, mistake::argument_is_never_null<typename Input::argument>>>{};
  } else {
    return specialization<delivery::object, Specializer, mistake::specializer_not_in_hierarchy<Specializer>>{};
  }
}

/// The method_info of an `on` method that is compiled for each combination of exact classes.
template <class F, class Traits, class Inputs, class Specializers>
struct on_method_info : faulty_method<mistake::wrong_arity<boost::mp11::mp_rename<Specializers, mistake::method_on>>> {
};

template <class F, class Traits, class... Inputs, class... Specializers>
  requires(sizeof...(Inputs) == sizeof...(Specializers))
struct on_method_info<F, Traits, mp_list<Inputs...>, mp_list<Specializers...>> {
  template <class Input, class Specializer>
  using read = decltype(read_stated_specializer<Input, Specializer>());

  using type = on_method<F, Traits, mp_list<typename read<Inputs, Specializers>::specializer...>>;
  using mistake = first_non_void<typename read<Inputs, Specializers>::mistake...>;
  using codes = method_row<
      Traits, on_flag | (is_void<mistake> ? 0 : faulty_flag),
      specializer_id<typename Inputs::domain::hierarchy, typename read<Inputs, Specializers>::specializer>...>;
};

template <class On>
struct stated_specializers : std::type_identity<On> {};

template <class Class>
struct stated_specializers<same_class<Class>> : std::type_identity<mp_list<Class, Class>> {};

template <class... Specializers>
struct stated_specializers<types_under<Specializers...>> : std::type_identity<mp_list<Specializers...>> {};

/// The inputs in a method's own order, with its specializers on the dispatched ones.
template <class Signature, bool Swapped, class Specializers, class Positions = indices<Signature::size>>
struct stated_inputs;

template <class Signature, bool Swapped, class Specializers, int... Is>
struct stated_inputs<Signature, Swapped, Specializers, ints<Is...>> {
  template <class Input, int Axis>
  using stated =
      if_<Input::is_dispatched, stated_input<Input, type_at<Specializers, Input::is_dispatched ? Axis : 0>>, Input>;

  using type = mp_list<stated<type_at<typename inputs_in_order<Signature, Swapped>::type, Is>,
                              Signature::positions::dispatched_before(Is)>...>;
};

/// The method_info of an `on` method as an ordinary one, which is compiled once.
template <class Signature, class F, class Traits, class Specializers>
using once_info =
    parameters_info<Signature, F, Traits, typename stated_inputs<Signature, Traits::swapped, Specializers>::type>;

template <class Signature, class F, class Traits, class Specializers>
concept can_be_compiled_once =
    is_void<typename method_mistake<Signature, once_info<Signature, F, Traits, Specializers>>::type>;

/// Whether an `on` method can be compiled once, and not for each combination of exact classes. For a symmetric method
/// that must hold in both orders, since they share a row.
template <class Signature, class F, class Traits, class Specializers, class Wrapping = typename Traits::wrappers>
concept is_compiled_once =
    !is_on_same<typename Traits::on> && !is_on_type<typename Traits::on> && !Traits::recursive &&
    !is_void<typename callable_traits<F>::type> && can_be_compiled_once<Signature, F, Traits, Specializers> &&
    (is_void<typename Traits::flip> ||
     can_be_compiled_once<Signature, F, method_traits<Wrapping, typename Traits::path, !Traits::swapped, false>,
                          Specializers>);

template <class Signature, class F, class Traits>
constexpr auto read_on() {
  using stated = typename stated_specializers<typename Traits::on>::type;
  using exact =
      on_method_info<F, Traits, typename swap_if<typename Signature::dispatched_inputs, Traits::swapped>::type, stated>;
  using refused = faulty_method<mistake::not_for_open_generics<boost::mp11::mp_rename<stated, mistake::method_on>>>;
  if constexpr ((is_on_same<typename Traits::on> || is_on_type<typename Traits::on>) &&
                !Signature::policy::has_exact_classes) {
    return std::type_identity<refused>{};
  } else if constexpr (is_on_same<typename Traits::on> && Signature::arity != 2) {
    return std::type_identity<faulty_method<mistake::on_same_needs_two<type_at<stated, 0>>>>{};
  } else if constexpr (!is_void<typename exact::mistake>) {
    return std::type_identity<exact>{};
  } else {
    using specializers = typename method_parts<typename exact::type>::specializers;
    if constexpr (!Signature::policy::has_exact_classes) {
      return std::type_identity<if_<is_void<signature_of<Signature, F, Traits::recursive>>, refused,
                                    once_info<Signature, F, Traits, specializers>>>{};
    } else if constexpr (is_compiled_once<Signature, F, Traits, specializers>) {
      return std::type_identity<once_info<Signature, F, Traits, specializers>>{};
    } else {
      return std::type_identity<exact>{};
    }
  }
}

}  // namespace lineage::detail
