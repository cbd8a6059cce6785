// Finds a plain call operator that stands beside one with `auto next`, and looks like a method for another class. Only
// the template becomes a method, so it would never run. Any other overload may be a helper, and is no mistake.
#pragma once

#include <lineage/detail/method/matches.hpp>

namespace lineage::detail {

/// Whether F also has an operator without `auto` for these arguments, which reading its template would pass over. An
/// empty lambda cannot have one.
template <class F, class WithFallback, class... Wildcards>
concept has_plain_overload_for = !LINEAGE_DETAIL_LOOKS_LIKE_LAMBDA(F) && !falls_back<WithFallback, Wildcards...> &&
                                 falls_back<with_fallback<F, by_conversion<Wildcards>...>, Wildcards...>;

/// The class to which a parameter points, or else its own class.
template <class T>
struct class_behind : std::remove_cv<std::remove_pointer_t<T>> {};

template <class T>
  requires requires { typename T::element_type; }
struct class_behind<T> : std::remove_cv<typename T::element_type> {};

template <class T, class H, class Own>
concept names_other_class =
    !std::is_same_v<typename class_behind<T>::type, typename class_behind<std::remove_cvref_t<Own>>::type> &&
    listed_in<H, typename class_behind<T>::type>;

/// Converts to a parameter that names a class of H, but not the class that the parameter `Own` names.
template <class H, class Own>
struct other_class : probe_base {
  template <names_other_class<H, Own> T>
  operator T&() const;  // NOLINT(google-explicit-constructor)
  template <names_other_class<H, Own> T>
  operator T&&() const;  // NOLINT(google-explicit-constructor)
};

template <class F, class H, class Own, int I, int... Is>
concept takes_other_class_at = !falls_back<with_fallback<F>, if_<Is == I, other_class<H, Own>, wildcard>...> &&
                               falls_back<with_fallback<F>, if_<Is == I, no_match, wildcard>...>;

/// `Call` is the call_signature of F's template.
template <class F, class H, class Call, class Inputs, class Positions = indices<length_of<Inputs>>>
inline constexpr bool loses_overload = false;

template <class F, class H, class R, class Next, class... Ps, class... Inputs, int... Is>
  requires(sizeof...(Ps) == sizeof...(Inputs))
inline constexpr bool loses_overload<F, H, call_signature<R, Next, Ps...>, mp_list<Inputs...>, ints<Is...>> =
    ((Inputs::is_dispatched && takes_other_class_at<F, H, Ps, Is, Is...>) || ...);

}  // namespace lineage::detail
