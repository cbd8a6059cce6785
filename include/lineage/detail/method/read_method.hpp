// Brings a method that is no plain lambda into the form that method_info reads: takes off its wrappers, and finds its
// `self` and `next`.
#pragma once

#include <lineage/detail/method/method_info.hpp>

namespace lineage::detail {

template <class T>
inline constexpr bool is_next_method = false;

template <class Signature>
inline constexpr bool is_next_method<next_method<Signature>> = true;

template <class Signature, bool Swapped>
struct slots_in_order : std::type_identity<typename Signature::slot_list> {};

template <class Signature>
struct slots_in_order<Signature, true> : swapped_slots<Signature> {};

template <class Signature, bool Present = true>
using next_probe_for = typename Signature::style::template next_probe_for<Signature, Present>;

template <class Signature>
using self_probe_for = typename Signature::style::template self_probe_for<Signature>;

template <class Traits, bool TakesNext>
using retraited = method_traits<typename Traits::wrappers, typename Traits::path, Traits::swapped, TakesNext>;

/// A next_method in first place is `next`, unless the signature has one there.
template <class First, class Slots, int Count>
concept is_erased_next = is_next_method<std::remove_cvref_t<First>> &&
                         (Count != length_of<Slots> || !std::is_same_v<First, typename type_at<Slots, 0>::argument>);

/// `Call` is the call_signature without `self`, or void.
template <class Signature, class F, class Traits, class Call,
          class Slots = typename slots_in_order<Signature, Traits::swapped>::type>
struct after_self {
  using type =
      if_<is_void<Call>,
          faulty_method<if_<Traits::recursive, mistake::recursive_needs_self<F>, mistake::unreadable_method<F>>>,
          method_info<Signature, F, Traits, Call, Slots>>;
};

template <class Signature, class F, class Traits, class Returned, class First, class... Rest, class Slots>
  requires(LINEAGE_DETAIL_IS_SAME(std::remove_cvref_t<First>, next_probe<next_method_for<Signature>>))
struct after_self<Signature, F, Traits, call_signature<Returned, First, Rest...>, Slots> {
  using type = method_info<Signature, F, retraited<Traits, true>, call_signature<Returned, Rest...>, Slots>;
};

template <class Signature, class F, class Traits, class Returned, class First, class... Rest, class Slots>
  requires is_erased_next<First, Slots, sizeof...(Rest) + 1>
struct after_self<Signature, F, Traits, call_signature<Returned, First, Rest...>, Slots> {
  using type = if_<converts<next_method_for<Signature>, First>,
                   method_info<Signature, F, retraited<Traits, true>, call_signature<Returned, Rest...>, Slots>,
                   faulty_method<mistake::wrong_next_method_type<First, next_method_for<Signature>>>>;
};

template <class Self, class Returned, class First, class... Rest>
auto without_self(call_signature<Returned, First, Rest...>*)
    -> if_<std::is_same_v<std::remove_cvref_t<First>, Self>, call_signature<Returned, Rest...>, void>;

template <class Self>
void without_self(void*);

template <class Signature, class F>
constexpr auto find_recursive_signature() {
  using next = next_probe_for<Signature>;
  using self = self_probe_for<Signature>;
  using slot_list = typename Signature::slot_list;
  if constexpr (!leads_with<F, call_with<slot_list, self>> && !leads_with<F, call_with<slot_list, self, wildcard>>) {
    return std::type_identity<void>{};
  } else {
    using alone = decltype(detail::template_signature<F, self>(0));
    if constexpr (is_void<alone> && leads_with<F, call_with<slot_list, self, next>>) {
      return std::type_identity<decltype(detail::without_self<self>(
          static_cast<decltype(detail::template_signature<F, self, next>(0))*>(nullptr)))>{};
    } else {
      return std::type_identity<decltype(detail::without_self<self>(static_cast<alone*>(nullptr)))>{};
    }
  }
}

enum class callable_kind { no_template, auto_next, recursive };

template <callable_kind Kind>
struct signature_finder {
  template <class Signature, class F>
  using of = typename callable_traits<F>::type;
};

template <>
struct signature_finder<callable_kind::auto_next> {
  template <class Signature, class F>
  using of = decltype(detail::template_signature<F, next_probe_for<Signature>>(0));
};

template <>
struct signature_finder<callable_kind::recursive> {
  template <class Signature, class F>
  using of = typename decltype(find_recursive_signature<Signature, F>())::type;
};

template <class Signature, class F, bool Recursive>
concept has_auto_next =
    !Recursive && leads_with<F, call_with<typename Signature::slot_list, next_probe_for<Signature>>>;

/// The method_info of a method whose specializers are in its parameters.
template <class Signature, class F, class Traits>
using parameters_info =
    typename after_self<Signature, F, Traits,
                        typename signature_finder<Traits::recursive ? callable_kind::recursive
                                                  : has_auto_next<Signature, F, Traits::recursive>
                                                      ? callable_kind::auto_next
                                                      : callable_kind::no_template>::template of<Signature, F>>::type;

template <class Slot, class Specializer>
constexpr auto read_stated_specializer() {
  using H = typename Slot::domain::hierarchy;
  if constexpr (std::is_same_v<Specializer, anything>) {
    return specialization<delivery::constant, anything, void>{};
  } else if constexpr (listed_in<H, Specializer>) {
    return specialization<delivery::object, Specializer,
                          agreement_mistake<typename Slot::domain, Specializer, false>>{};
  } else if constexpr (std::is_same_v<Specializer, std::nullptr_t>) {
    return specialization<
        delivery::constant, null_pointer,
        if_<Slot::form::is_pointer, void, mistake::argument_is_never_null<typename Slot::argument>>>{};
  } else {
    return specialization<delivery::object, Specializer, mistake::specializer_not_in_hierarchy<Specializer>>{};
  }
}

template <class F, class Traits, class Slots, class Specializers>
struct on_method_info : faulty_method<mistake::wrong_arity<boost::mp11::mp_rename<Specializers, mistake::method_on>>> {
};

template <class F, class Traits, class... Slots, class... Specializers>
  requires(sizeof...(Slots) == sizeof...(Specializers))
struct on_method_info<F, Traits, mp_list<Slots...>, mp_list<Specializers...>> {
  template <class Slot, class Specializer>
  using read = decltype(read_stated_specializer<Slot, Specializer>());

  using type = on_method<F, Traits, mp_list<typename read<Slots, Specializers>::specializer...>>;
  using mistake = first_non_void<typename read<Slots, Specializers>::mistake...>;
  using codes =
      row<row_flags<Traits> | (is_void<mistake> ? 0 : faulty_flag),
          specializer_id<typename Slots::domain::hierarchy, typename read<Slots, Specializers>::specializer>...>;
};

/// Stands for the `run` of a mirror.
template <class R>
using run_probe = next_probe<next_method<R()>>;

template <class G, class R, class... Others>
constexpr auto mirror_fits(mp_list<Others...>* /*others*/) -> bool {
  if constexpr (!matches<G, run_probe<R>, Others&&...>) {
    return false;
  } else {
    return requires { requires returns_as<std::invoke_result_t<G const&, run_probe<R>, Others&&...>, R>; };
  }
}

template <class Signature, class Flip, class R>
constexpr auto check_flip() {
  if constexpr (flip_traits<Flip>::is_mirror) {
    using function = typename flip_traits<Flip>::function;
    return verdict<if_<detail::mirror_fits<function, R>(static_cast<typename Signature::other_arguments*>(nullptr)),
                       void, mistake::bad_mirror<function, typename Signature::declared>>>{};
  } else if constexpr (std::is_same_v<flip_type<Flip>, no_flip>) {
    return no_mistake{};
  } else {
    return verdict<if_<requires { requires !is_void<R> && returns_as<std::invoke_result_t<Flip const&, R>, R>; }, void,
                       mistake::bad_flip<Flip, R>>>{};
  }
}

template <class Signature, class F, class Traits>
constexpr auto check_wrappers() {
  constexpr bool is_symmetric = !is_void<typename Traits::flip>;
  if constexpr (Traits::conflict || (is_symmetric && is_on_same<typename Traits::on>)) {
    return verdict<mistake::conflicting_wrappers<F>>{};
  } else if constexpr (is_symmetric && Signature::arity != 2) {
    return verdict<mistake::symmetric_needs_two<F>>{};
  } else {
    return check_flip<Signature, typename Traits::flip, typename Traits::template result<typename Signature::result>>();
  }
}

template <class On>
struct stated_specializers : std::type_identity<On> {};

template <class Class>
struct stated_specializers<same_class<Class>> : std::type_identity<mp_list<Class, Class>> {};

template <class Signature, class F, class Traits>
constexpr auto read_callable() {
  if constexpr (!Traits::is_on) {
    return std::type_identity<parameters_info<Signature, F, Traits>>{};
  } else {
    using specializers = typename stated_specializers<typename Traits::on>::type;
    using slot_list = typename swap_if<typename Signature::dispatched_slots, Traits::swapped>::type;
    return std::type_identity<if_<is_on_same<typename Traits::on> && Signature::arity != 2,
                                  faulty_method<mistake::on_same_needs_two<type_at<specializers, 0>>>,
                                  on_method_info<F, Traits, slot_list, specializers>>>{};
  }
}

template <class Signature, class F, class Traits>
using callable_info = typename decltype(read_callable<Signature, F, Traits>())::type;

template <class Declared, class Swapped>
struct symmetric_info : Declared {
  using swapped = typename Swapped::type;
};

/// A symmetric method is read in both orders, since the two arguments may differ in form.
template <class Signature, class Declared, class F, class SwappedTraits>
constexpr auto read_symmetric() {
  if constexpr (!is_void<typename method_mistake<Signature, Declared>::type>) {
    return std::type_identity<Declared>{};
  } else {
    using specializers = typename method_parts<typename Declared::type>::specializers;
    using swapped = callable_info<Signature, F, SwappedTraits>;
    if constexpr (std::is_same_v<specializers, typename swap_if<specializers, true>::type>) {
      return std::type_identity<Declared>{};
    } else if constexpr (!is_void<typename method_mistake<Signature, swapped>::type>) {
      return std::type_identity<faulty_method<typename method_mistake<Signature, swapped>::type>>{};
    } else {
      return std::type_identity<symmetric_info<Declared, swapped>>{};
    }
  }
}

template <class Signature, class F, class Wrapping, class Path>
constexpr auto read_wrapped() {
  using traits = method_traits<Wrapping, Path, false, false>;
  using wrapper_mistake = typename decltype(check_wrappers<Signature, F, traits>())::type;
  if constexpr (!is_void<wrapper_mistake>) {
    return std::type_identity<faulty_method<wrapper_mistake>>{};
  } else if constexpr (is_void<typename Wrapping::flip>) {
    return read_callable<Signature, F, traits>();
  } else {
    return read_symmetric<Signature, callable_info<Signature, F, traits>, F,
                          method_traits<Wrapping, Path, true, false>>();
  }
}

/// A plain operator that is not const, takes `next`, or has the wrong number of parameters.
template <class Signature, class F, class Traits, class Call, class Slots>
struct method_info : parameters_info<Signature, F, Traits> {};

template <class Signature, class F, class Traits, class Returned, class... Ps, class... Slots>
  requires(sizeof...(Ps) != sizeof...(Slots))
struct method_info<Signature, F, Traits, call_signature<Returned, Ps...>, mp_list<Slots...>>
    : faulty_method<mistake::wrong_arity<Returned(typename written_parameter<Ps>::type...)>> {};

enum class part_kind { plain_operator, wrapped, other };

template <part_kind Kind>
struct part_reader {
  template <class Signature, class F, class Path>
  using info = method_info<Signature, F, traits_with<wrapping<>, Path, false>, decltype(&F::operator()),
                           typename Signature::slot_list>;
};

template <>
struct part_reader<part_kind::other> {
  template <class Signature, class F, class Path>
  using info = parameters_info<Signature, F, traits_with<wrapping<>, Path, false>>;
};

template <>
struct part_reader<part_kind::wrapped> {
  template <class Signature, class Part, class Path>
  using info =
      typename decltype(read_wrapped<Signature, typename Part::function, typename Part::wrappers, Path>())::type;
};

/// The method_info of an element of a method list.
template <class Signature, class Part, class Path>
using method_info_for =
    typename part_reader<LINEAGE_DETAIL_IS_BASE_OF(some_wrapper, Part) ? part_kind::wrapped
                         : has_plain_operator<Part>                    ? part_kind::plain_operator
                                                    : part_kind::other>::template info<Signature, Part, Path>;

}  // namespace lineage::detail
