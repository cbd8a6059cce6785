// Converts from any argument, as a parameter of a fallback operator. The fallback makes ambiguous any call that a
// callable matches, so asking about the call never selects the callable.
#pragma once

#include <lineage/detail/meta/list.hpp>

namespace lineage::detail {

struct takes_anything {
  template <class T>
  takes_anything(T&& /*ignored*/);  // NOLINT(google-explicit-constructor, bugprone-forwarding-reference-overload)
};

/// The base of each argument that is passed only to ask a question, and that no method's body must see.
struct probe_base {};

struct no_match : probe_base {};

template <class Fallback, class... Args>
concept falls_back = requires(Fallback& function, Args&&... args) {
  requires LINEAGE_DETAIL_IS_SAME(decltype(function(static_cast<Args&&>(args)...)), no_match);
};

#if !LINEAGE_DETAIL_SETTLES_AMBIGUITY

/// F with one more call operator, the fallback. If a call of this class compiles, F does not match; if the call is
/// ambiguous, F does. Either way F's body is not instantiated.
///
/// The fallback is the better match for the object. So it is chosen unless F is the better for some argument, and then
/// the call is ambiguous: F's own operator never wins. The ellipsis does the same for calls of other lengths.
template <class F, class... Fallback>
struct with_fallback : F {
  using F::operator();
  auto operator()(Fallback...) -> no_match;
  auto operator()(...) -> no_match;
};

#else

// With this compiler, a call stays ambiguous only if the worst conversions of both functions have the same rank. So F
// is tried against a rival operator of each rank in turn, best first, until one of the calls is ambiguous.

template <class F, class... Parameters>
struct beside_operator : F {
  using F::operator();
  auto operator()(Parameters...) -> no_match;
};

/// One more derivation makes the object convert to a base for both operators. So neither operator's worst conversion
/// ranks better than that conversion.
template <class F, class... Parameters>
struct with_rival : beside_operator<F, Parameters...> {};

/// A rival that is the better match for any argument that F must convert, and the worse match for the object.
template <class F, class... Args>
struct with_surrogate : F {
  using function = auto (*)(Args&&...) -> no_match;
  operator function() const;  // NOLINT(google-explicit-constructor)
};

template <class Parameter, class Arg>
using by_base = if_<!std::is_same_v<Parameter, takes_anything>, Parameter,
                    if_<derives<std::remove_cvref_t<Arg>, probe_base>, probe_base const&, Arg&&>>;

template <class Rival, class... Args>
struct trial : std::bool_constant<falls_back<Rival, Args...>> {};

/// A probe with the const and value category of `Arg`. Passing it in place of the real argument detects an `auto`
/// parameter, which matches the real type no better than a rival does.
template <class Arg, class Probe = if_<std::is_const_v<std::remove_reference_t<Arg>>, no_match const, no_match>>
using probe_like = if_<std::is_lvalue_reference_v<Arg>, Probe&, Probe>;

template <class F, class Parameters, class Args, class Positions = indices<length_of<Args>>>
struct trials;

template <class F, class... Parameters, class... Args, int... Is>
struct trials<F, mp_list<Parameters...>, mp_list<Args...>, ints<Is...>> {
  template <class... Probed>
  struct with_probed : trial<with_rival<F, by_base<Parameters, Probed>...>, Probed...> {};

  template <int I>
  struct with_probe_at
      : with_probed<if_<Is == I && std::is_same_v<Parameters, takes_anything>, probe_like<Args>, Args>...> {};

  using type =
      std::conjunction<with_probed<Args...>, with_probe_at<Is>..., trial<with_rival<F, Parameters...>, Args...>>;
};

template <class F, class... Fallback>
struct with_fallback {
  template <class... Args>
  static constexpr auto has_no_match() -> bool {
    if constexpr (sizeof...(Args) == sizeof...(Fallback)) {
      return trials<F, mp_list<Fallback...>, mp_list<Args...>>::type::value;
    } else {
      return std::conjunction_v<typename trials<F, mp_list<one_for<takes_anything, Args>...>, mp_list<Args...>>::type,
                                trial<with_surrogate<F, Args...>, Args...>>;
    }
  }

  template <class... Args>
    requires(has_no_match<Args...>())
  auto operator()(Args&&... args) -> no_match;
};

#endif

}  // namespace lineage::detail
