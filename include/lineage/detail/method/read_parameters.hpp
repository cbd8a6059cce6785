// Reads the parameters of a callable that is no plain lambda, and finds its `self` and `next`.
#pragma once

#include <lineage/detail/method/lost_overload.hpp>
#include <lineage/detail/method/method_info.hpp>
#include <lineage/detail/method/tail.hpp>

namespace lineage::detail {

template <class T>
inline constexpr bool is_next_method = false;

template <class Signature>
inline constexpr bool is_next_method<next_method<Signature>> = true;

template <class Signature, bool Swapped>
struct inputs_in_order : std::type_identity<typename Signature::input_list> {};

template <class Signature>
struct inputs_in_order<Signature, true> : swapped_inputs<Signature> {};

template <class Signature, bool Present = true>
using next_probe_for = typename Signature::policy::template next_probe_for<Signature, Present>;

template <class Signature>
using self_probe_for = typename Signature::policy::template self_probe_for<Signature>;

template <class Traits, bool TakesNext>
using traits_noting_next = method_traits<typename Traits::wrappers, typename Traits::path, Traits::swapped, TakesNext>;

/// Whether a first parameter of type next_method is `next`. It is, unless the signature's own first parameter accounts
/// for it.
template <class First, class Inputs, int Count>
concept is_erased_next = is_next_method<std::remove_cvref_t<First>> &&
                         (Count != length_of<Inputs> || !std::is_same_v<First, typename type_at<Inputs, 0>::argument>);

/// `info` is the method_info for the parameters after `self` and `next`, if there are as many as inputs.
template <class Reader, bool Fits>
struct counted_parameters {
  template <class F, class Returned, class... Ps>
  using info = method_info<Reader, F, Returned (callable::*)(Ps...) const>;
};

template <class Reader>
struct counted_parameters<Reader, false> {
  template <class F, class Returned, class... Ps>
  using info = faulty_method<mistake::wrong_arity<Returned(typename written_parameter<Ps>::type...)>>;
};

/// Like counted_parameters, for a callable with `Count` parameters of which the first may be `next`. Methods that take
/// `auto next` share one instantiation.
template <class Signature, class Traits, class Inputs, class First, int Count,
          bool IsNext = std::is_same_v<std::remove_cvref_t<First>, next_probe<next_method_for<Signature>>> ||
                        is_erased_next<First, Inputs, Count>>
struct first_parameter {
  template <class F, class Returned, class... Rest>
  using info = typename counted_parameters<method_reader<Signature, Traits, Inputs>,
                                           Count == length_of<Inputs>>::template info<F, Returned, First, Rest...>;
};

template <class Next, class Expected>
struct wrong_next_parameter {
  template <class...>
  using info = faulty_method<mistake::wrong_next_method_type<Next, Expected>>;
};

template <class Signature, class Traits, class Inputs, class Next, int Count>
struct first_parameter<Signature, Traits, Inputs, Next, Count, true>
    : if_<!is_next_method<std::remove_cvref_t<Next>> || converts<next_method_for<Signature>, Next>,
          counted_parameters<method_reader<Signature, traits_noting_next<Traits, true>, Inputs>,
                             Count == length_of<Inputs> + 1>,
          wrong_next_parameter<Next, next_method_for<Signature>>> {};

/// Takes a leading `next` off a call_signature, and notes in the traits that it was there. `type` is the method_info:
///   (auto next, circle&, int)  ->  (circle&, int), takes_next
/// The primary template is for a callable that could not be read.
template <class Signature, class F, class Traits, class Call, class Inputs>
struct without_next {
  using type = faulty_method<if_<Traits::recursive, mistake::recursive_needs_self<F>, mistake::unreadable_method<F>>>;
};

template <class Signature, class F, class Traits, class Returned, class Inputs>
struct without_next<Signature, F, Traits, Returned (callable::*)() const, Inputs> {
  using type = faulty_method<mistake::wrong_arity<Returned()>>;
};

template <class Signature, class F, class Traits, class Returned, class First, class... Rest, class Inputs>
struct without_next<Signature, F, Traits, Returned (callable::*)(First, Rest...) const, Inputs> {
  using type = typename first_parameter<Signature, Traits, Inputs, First,
                                        sizeof...(Rest) + 1>::template info<F, Returned, Rest...>;
};

template <class Signature, class F, class Traits, class Inputs>
struct without_next<Signature, F, Traits, mistake::tail_takes_dispatched<F>, Inputs> {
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
  using input_list = typename Signature::input_list;
  if constexpr (!leads_with<F, call_with<input_list, self>> && !leads_with<F, call_with<input_list, self, wildcard>>) {
    return std::type_identity<void>{};
  } else {
    using alone = decltype(detail::template_signature<F, self>(0));
    if constexpr (is_void<alone> && leads_with<F, call_with<input_list, self, next>>) {
      return std::type_identity<decltype(detail::without_self<self>(
          static_cast<decltype(detail::template_signature<F, self, next>(0))*>(nullptr)))>{};
    } else {
      return std::type_identity<decltype(detail::without_self<self>(static_cast<alone*>(nullptr)))>{};
    }
  }
}

/// Whether a parameter other than the first has this type. An `auto` was then taken for `next`, and is none.
template <class Call, class Next>
inline constexpr bool has_later_parameter = false;

template <class R, class First, class... Rest, class Next>
inline constexpr bool has_later_parameter<call_signature<R, First, Rest...>, Next> =
    (std::is_same_v<std::remove_cvref_t<Rest>, Next> || ...);

enum class callable_kind {
  no_template,
  auto_next,
  recursive,
  with_tail,
  recursive_with_tail,
  overloaded,
  final_template
};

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
struct signature_finder<callable_kind::overloaded> {
  template <class Signature, class F, class Call = signature_finder<callable_kind::auto_next>::of<Signature, F>>
  using of = if_<loses_overload<F, typename Signature::hierarchy, Call, typename Signature::input_list>, void, Call>;
};

template <>
struct signature_finder<callable_kind::final_template> {
  template <class Signature, class F, class Call = signature_finder<callable_kind::auto_next>::of<Signature, F>>
  using of = if_<has_later_parameter<Call, next_probe_for<Signature>>, void, Call>;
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

/// Tells the kinds of callable apart by which calls would match. This runs for every method with `auto next`, so what
/// depends only on the signature is done once.
template <class Signature, class Fallbacks, class Wildcards>
struct template_kinds;

template <class Signature, class... Fallbacks, class... Wildcards>
struct template_kinds<Signature, mp_list<Fallbacks...>, mp_list<Wildcards...>> {
  static auto next() -> next_probe_for<Signature>;

  /// No method names more parameters than the signature's, `self` and `next`. So a callable that accepts three more
  /// arguments than the signature has must end in `auto&&...`.
  template <class Fallback>
  static auto with_three_more(Fallback* f) -> decltype((*f)(Wildcards{}..., wildcard{}, wildcard{}, wildcard{}));
  static void with_three_more(void*);

  template <class Fallback>
  static auto with_next(Fallback* f) -> decltype((*f)(next(), Wildcards{}...));
  static void with_next(void*);

  template <class F, bool Recursive, class Pointer = with_fallback<F, Fallbacks...>*>
  using finder = signature_finder<LINEAGE_DETAIL_IS_SAME(decltype(with_three_more(Pointer{})), void)
                                      ? (Recursive ? callable_kind::recursive_with_tail : callable_kind::with_tail)
                                  : Recursive ? callable_kind::recursive
                                  : LINEAGE_DETAIL_IS_SAME(decltype(with_next(Pointer{})), void)
                                      ? (has_plain_overload_for<F, with_fallback<F, Fallbacks...>, Wildcards...>
                                             ? callable_kind::overloaded
                                             : callable_kind::auto_next)
                                      : callable_kind::no_template>;
};

template <class Signature, bool IsTemplate, class Inputs = typename Signature::input_list>
struct kind_finder {
  template <class F, bool Recursive>
  using finder = signature_finder<Recursive                                      ? callable_kind::recursive
                                  : std::is_final_v<F> && !has_plain_operator<F> ? callable_kind::final_template
                                                                                 : callable_kind::no_template>;
};

template <class Signature, class... Inputs>
struct kind_finder<Signature, true, mp_list<Inputs...>>
    : template_kinds<Signature, mp_list<takes_anything, by_conversion<Inputs>...>, mp_list<wildcard_for<Inputs>...>> {};

/// The call_signature of a method, without `self`; or void. For `int(virtual_<shape&>, float)`:
///   [](auto self, auto next, circle&, auto&&...) {...}  ->  (next_probe, circle&, float&&)
template <class Signature, class F, bool Recursive>
using signature_of =
    typename kind_finder<Signature, has_template_operator<F>>::template finder<F, Recursive>::template of<Signature, F>;

/// The method_info of a method whose parameters take these inputs.
template <class Signature, class F, class Traits,
          class Inputs = typename inputs_in_order<Signature, Traits::swapped>::type>
using parameters_info = typename without_next<Signature, callable_as_temporary<F>, Traits,
                                              signature_of<Signature, F, Traits::recursive>, Inputs>::type;

/// The primary template, for a plain call operator that is not const, takes `next`, or has the wrong number of
/// parameters.
template <class Reader, class F, class Call, class Inputs, class Count>
struct method_info : parameters_info<typename Reader::signature, F, typename Reader::traits, Inputs> {};

}  // namespace lineage::detail
