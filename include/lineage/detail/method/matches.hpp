// Asks whether a call would match, without instantiating the body of a generic lambda as is_invocable does: a lambda
// given the wrong thing fails there, with errors that are not ours.
#pragma once

#include <lineage/detail/method/callable_traits.hpp>
#include <lineage/detail/method/fallback.hpp>

namespace lineage::detail {

template <class Each>
using by_conversion = one_for<takes_anything, Each>;

struct one_operator {
  void operator()();
};

template <class F>
struct with_one_operator : F, one_operator {};

/// A class with a call operator that is a template, or overloaded. The test adds another call operator, and sees
/// whether the name becomes ambiguous. A type that can only be a lambda without captures skips that test.
template <class F>
concept has_template_operator =
    LINEAGE_DETAIL_CAN_DERIVE_FROM(F) && !has_plain_operator<F> &&
    (LINEAGE_DETAIL_LOOKS_LIKE_LAMBDA(F) || !requires { &with_one_operator<F>::operator(); });

/// The fallback also wins over an overload that converts every argument, such as one on `anything`. That overload
/// deduces nothing, so it is safe to ask about the call itself.
template <class F, class... Args>
concept matches = (has_template_operator<F> && !falls_back<with_fallback<F, by_conversion<Args>...>, Args...>) ||
                  std::is_invocable_v<F&, Args...>;

/// Asks about parameter number I of F, in a call that F matches.
///   [](auto next, auto& n, int) {...}  ->  0 is_auto_by_value; 1 is_auto; 2 is neither
template <class F, int I, class Args, class Positions = indices<length_of<Args>>>
struct parameter_at;

template <class F, int I, class... Args, int... Is>
struct parameter_at<F, I, mp_list<Args...>, ints<Is...>> {
  /// Whether the parameter matches an lvalue of no_match better than a parameter of type `Rival` does.
  template <class Rival>
  static constexpr bool beats =
      !falls_back<with_fallback<F, if_<Is == I, Rival, Args&&>...>, if_<Is == I, no_match&, Args>...>;

  static constexpr bool is_auto = beats<takes_anything>;
  static constexpr bool is_auto_by_value = is_auto && !beats<no_match const volatile&>;
};

/// Converts to any parameter.
struct wildcard : probe_base {
  template <class T>
  operator T&() const;  // NOLINT(google-explicit-constructor)
  template <class T>
  operator T&&() const;  // NOLINT(google-explicit-constructor)
};

template <class Each>
using wildcard_for = one_for<wildcard, Each>;

/// A call with the leading arguments, and then one more for each element of the list.
template <class List, class... Leading>
struct call_with;

template <class... Elements, class... Leading>
struct call_with<mp_list<Elements...>, Leading...> {
  template <class F>
  using fallback = with_fallback<F, by_conversion<Leading>..., by_conversion<Elements>...>;

  template <class Fallback>
  static auto attempt(Fallback* function)
      -> decltype((*function)(std::declval<Leading>()..., wildcard_for<Elements>{}...));
  static auto attempt(...) -> void;

  template <class F>
  using outcome = decltype(attempt(static_cast<fallback<F>*>(nullptr)));
};

/// Whether F might take the leading arguments of a call_with. A final class cannot be derived from to find out, so the
/// answer for it is yes.
template <class F, class Call>
concept leads_with =
    (has_template_operator<F> && !LINEAGE_DETAIL_IS_SAME(typename Call::template outcome<F>, no_match)) ||
    std::is_final_v<F>;

}  // namespace lineage::detail
