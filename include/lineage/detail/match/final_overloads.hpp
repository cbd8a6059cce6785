// Asks about the call operators of a final class, which can be given no rival.
//
// Such a class is asked by plain calls with probes. A template among its operators would be instantiated for a probe,
// or for an alternative that another operator takes. So these questions come first, and find out whether there may be
// one.
#pragma once

#include <lineage/detail/match/overloads.hpp>

namespace lineage::detail {

template <class... Leading>
struct leading_parameters {
  template <class R, class C, class... Rest>
  static void of(R (C::*)(Leading..., Rest...) const);
  template <class R, class C, class... Rest>
  static void of(R (C::*)(Leading..., Rest...));
};

template <class F, class... Leading>
concept leads_one_operator = requires { leading_parameters<Leading...>::of(&F::operator()); };

/// Whether one operator begins with parameters of these types. That proves that none is a template, since C++ deduces
/// nothing from a set that has one.
template <class F, class... Values>
concept is_plain_set_with = leads_one_operator<F, Values const&...> || leads_one_operator<F, Values&...> ||
                            ((!std::is_abstract_v<Values> && ...) && leads_one_operator<F, Values...>);

template <class F, class Values>
inline constexpr bool is_plain_set_with_any = false;

template <class F, class... Values>
inline constexpr bool is_plain_set_with_any<F, mp_list<Values...>> =
    first_true({is_plain_set_with<F, Values>..., is_plain_set_with<F, anything>}) != none;

/// Braces keep the probes from any template.
template <class F, class... Args>
concept names_all = requires(F& function) { function({std::declval<exact_probe<Args>>()}...); };

template <class F, class... Args>
concept has_template_for =
    requires(F& function, Args&&... args) { function.template operator()<>(static_cast<Args&&>(args)...); };

/// Whether F is final and may have a template, so that only the call itself may be tried. `Firsts` are the types that
/// the first argument can have.
template <class F, class Firsts, class... Args>
concept is_opaque_for = !has_template_operator<F> && !is_plain_set_with<F, std::remove_cvref_t<Args>...> &&
                        !is_plain_set_with_any<F, Firsts> && (names_all<F, Args...> || has_template_for<F, Args...>);

/// Whether a final F has an overload on a subclass of a subject's class. That makes a call ambiguous which otherwise is
/// not.
template <class F, class... Seen, class... Args>
constexpr auto final_awaits_subclass(mp_list<Seen...>* /*subjects*/, mp_list<Args...>* /*arguments*/) -> bool {
  return (callable_with<F, if_<Seen::source::is_sum, Args, shy<converts_to<Args>>>...> &&
          !callable_with<F, if_<Seen::source::is_sum, Args, shy<any_subclass<Seen, converts_to<Args>>>>...>) ||
         (callable_with<F, if_<Seen::source::is_sum, Args, unrelated>...> &&
          !callable_with<F, if_<Seen::source::is_sum, Args, any_subclass<Seen>>...>);
}

}  // namespace lineage::detail
