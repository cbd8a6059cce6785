// The result and parameters of a callable.
#pragma once

#include <lineage/detail/config.hpp>
#include <lineage/detail/meta/list.hpp>

namespace lineage::detail {

template <bool Const, class Result, class... Parameters>
struct shape {
  static constexpr bool is_const = Const;
};

/// The parameter through which a member pointer takes its object, whatever form that arrives in.
template <class Class>
struct receiver {};

// Overloads rather than specializations, since noexcept converts away.

template <class R, class... Ps>
auto shape_of_operator(R (*)(Ps...)) -> shape<true, R, Ps...>;
template <class R, class C, class... Ps>
auto shape_of_operator(R (C::*)(Ps...) const) -> shape<true, R, Ps...>;
template <class R, class C, class... Ps>
auto shape_of_operator(R (C::*)(Ps...) const&) -> shape<true, R, Ps...>;
template <class R, class C, class... Ps>
auto shape_of_operator(R (C::*)(Ps...)) -> shape<false, R, Ps...>;

template <class R, class... Ps>
auto shape_of_pointer(R (*)(Ps...)) -> shape<true, R, Ps...>;
template <class R, class C, class... Ps>
auto shape_of_pointer(R (C::*)(Ps...)) -> shape<true, R, receiver<C>, Ps...>;
template <class R, class C, class... Ps>
auto shape_of_pointer(R (C::*)(Ps...) &) -> shape<true, R, receiver<C>, Ps...>;
template <class R, class C, class... Ps>
auto shape_of_pointer(R (C::*)(Ps...) const) -> shape<true, R, receiver<C const>, Ps...>;
template <class R, class C, class... Ps>
auto shape_of_pointer(R (C::*)(Ps...) const&) -> shape<true, R, receiver<C const>, Ps...>;
template <class R, class C, class... Ps>
auto shape_of_pointer(R (C::*)(Ps...) &&) -> shape<true, R, C&&, Ps...>;
template <class T, class C>
  requires std::is_object_v<T>
auto shape_of_pointer(T C::*) -> shape<true, T const&, receiver<C const>>;

template <class F>
concept plain_operator = requires { detail::shape_of_operator(&F::operator()); };

template <class F>
concept plain_pointer = !std::is_class_v<F> && requires(F pointer) { detail::shape_of_pointer(pointer); };

template <class F>
concept changes_itself = plain_operator<F> && !decltype(detail::shape_of_operator(&F::operator()))::is_const;

/// Gives a member pointer the call syntax of a function.
template <class Pointer>
struct member_call {
  Pointer pointer;

  template <class Object, class... Args>
    requires std::is_invocable_v<Pointer, Object, Args...>
  LINEAGE_DETAIL_INLINE constexpr auto operator()(Object&& object, Args&&... args) const
      -> std::invoke_result_t<Pointer, Object, Args...> {
    if constexpr (std::is_member_function_pointer_v<Pointer>) {
      return (std::forward<Object>(object).*pointer)(std::forward<Args>(args)...);
    } else {
      return std::forward<Object>(object).*pointer;
    }
  }
};

struct absorber {
  template <class T>
  absorber(T&& /*anything*/);  // NOLINT(google-explicit-constructor, bugprone-forwarding-reference-overload)
};

struct no_match {};

template <class F, class... Fallback>
struct with_fallback : F {
  using F::operator();
  auto operator()(Fallback...) -> no_match;
};

template <class Fallback, class... Args>
concept falls_back = requires(Fallback& function, Args&&... args) {
  requires std::is_same_v<decltype(function(static_cast<Args&&>(args)...)), no_match>;
};

template <class>
using absorbing = absorber;

struct one_operator {
  void operator()();
};

template <class F>
struct with_one_operator : F, one_operator {};

/// A class with a call operator that is a template, or overloaded: adding another makes the name ambiguous.
template <class F>
concept has_template_operator =
    std::is_class_v<F> && !std::is_final_v<F> && !plain_operator<F> && !requires { &with_one_operator<F>::operator(); };

/// Whether a call would match, without instantiating the body of a generic lambda as is_invocable does: a lambda given
/// the wrong thing fails there, with errors that are not ours. The fallback is the better match for the object and the
/// worse for the arguments, so it is chosen only if the lambda does not match; otherwise neither is.
template <class F, class... Args>
concept matches = (has_template_operator<F> && !falls_back<with_fallback<F, absorbing<Args>...>, Args...>) ||
                  (!has_template_operator<F> && std::is_invocable_v<F&, Args...>);

/// Converts to any parameter.
struct wildcard {
  template <class T>
  operator T&() const;  // NOLINT(google-explicit-constructor)
  template <class T>
  operator T&&() const;  // NOLINT(google-explicit-constructor)
};

template <int>
using wildcard_at = wildcard;

template <class F, class Probe, int... Is>
auto matches_probe(ints<Is...>) -> std::bool_constant<matches<F, Probe, wildcard_at<Is>...>>;

/// A lambda with `auto next` shows its other parameters once `next` is given a type.
template <class F, class Probe, int Arity>
concept takes_auto_next =
    (std::is_final_v<F> ||
     (has_template_operator<F> && decltype(detail::matches_probe<F, Probe>(indices<Arity>{}))::value)) &&
    requires { detail::shape_of_operator(&F::template operator()<Probe>); };

/// A `shape`, or void if F has none.
template <class F, class Probe, int Arity>
constexpr auto find_shape() {
  if constexpr (plain_operator<F>) {
    return decltype(detail::shape_of_operator(&F::operator())){};
  } else if constexpr (plain_pointer<F>) {
    return decltype(detail::shape_of_pointer(std::declval<F>())){};
  } else if constexpr (takes_auto_next<F, Probe, Arity>) {
    return decltype(detail::shape_of_operator(&F::template operator()<Probe>)) {};
  }
}

}  // namespace lineage::detail
