// Reads the parameters of a callable that is no plain lambda, and finds its `self` and `next`.
#pragma once

#include <lineage/detail/method/method_info.hpp>
#include <lineage/detail/method/tail.hpp>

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
template <class Signature, class F, class Traits, class Call, class Slots>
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

template <class Signature, class F, class Traits, class Slots>
struct after_self<Signature, F, Traits, mistake::tail_takes_dispatched<F>, Slots> {
  using type = faulty_method<mistake::tail_takes_dispatched<F>>;
};

template <class Self, class Returned, class First, class... Rest>
auto without_self(call_signature<Returned, First, Rest...>*)
    -> if_<std::is_same_v<std::remove_cvref_t<First>, Self>, call_signature<Returned, Rest...>, void>;

template <class Self, class Unread>
auto without_self(Unread*) -> Unread;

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

enum class callable_kind { no_template, auto_next, recursive, with_tail, recursive_with_tail };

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

template <>
struct signature_finder<callable_kind::with_tail> {
  template <class Signature, class F>
  using of = typename decltype(read_tail<Signature, F, mp_list<>, next_probe_for<Signature>>())::type;
};

template <>
struct signature_finder<callable_kind::recursive_with_tail> {
  template <class Signature, class F, class Self = self_probe_for<Signature>>
  using of = decltype(detail::without_self<Self>(
      static_cast<typename decltype(read_tail<Signature, F, mp_list<Self>, next_probe_for<Signature>>())::type*>(
          nullptr)));
};

template <class Signature, class F, bool Recursive>
concept has_auto_next =
    !Recursive && leads_with<F, call_with<typename Signature::slot_list, next_probe_for<Signature>>>;

/// The call_signature of a method, without `self`; or void.
template <class Signature, class F, bool Recursive>
using signature_of =
    typename signature_finder<has_tail<F, typename Signature::slot_list>
                                  ? (Recursive ? callable_kind::recursive_with_tail : callable_kind::with_tail)
                              : Recursive ? callable_kind::recursive
                              : has_auto_next<Signature, F, Recursive>
                                  ? callable_kind::auto_next
                                  : callable_kind::no_template>::template of<Signature, F>;

/// The method_info of a method whose parameters take these slots.
template <class Signature, class F, class Traits,
          class Slots = typename slots_in_order<Signature, Traits::swapped>::type>
using parameters_info =
    typename after_self<Signature, F, Traits, signature_of<Signature, F, Traits::recursive>, Slots>::type;

}  // namespace lineage::detail
