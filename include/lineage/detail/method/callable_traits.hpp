// The result and parameters of a callable.
#pragma once

#include <lineage/detail/argument/plain_argument.hpp>

namespace lineage::detail {

/// Every callable is described as the const call operator of this class, the form that a plain lambda has already.
struct callable {};

template <class R, class... Ps>
using call_signature = R (callable::*)(Ps...) const;

// These are overloads and not specializations because a conversion drops noexcept, so one overload serves both forms.

template <class R, class... Ps>
auto const_operator(R (*)(Ps...)) -> call_signature<R, Ps...>;
template <class R, class C, class... Ps>
auto const_operator(R (C::*)(Ps...) const) -> call_signature<R, Ps...>;
template <class R, class C, class... Ps>
auto const_operator(R (C::*)(Ps...) const&) -> call_signature<R, Ps...>;

template <class R, class C, class... Ps>
auto mutable_operator(R (C::*)(Ps...)) -> call_signature<R, Ps...>;

template <class R, class... Ps>
auto pointer_signature(R (*)(Ps...)) -> call_signature<R, Ps...>;
template <class R, class C, class... Ps>
auto pointer_signature(R (C::*)(Ps...)) -> call_signature<R, receiver<C>, Ps...>;
template <class R, class C, class... Ps>
auto pointer_signature(R (C::*)(Ps...) &) -> call_signature<R, receiver<C>, Ps...>;
template <class R, class C, class... Ps>
auto pointer_signature(R (C::*)(Ps...) const) -> call_signature<R, receiver<C const>, Ps...>;
template <class R, class C, class... Ps>
auto pointer_signature(R (C::*)(Ps...) const&) -> call_signature<R, receiver<C const>, Ps...>;
template <class R, class C, class... Ps>
auto pointer_signature(R (C::*)(Ps...) &&) -> call_signature<R, C&&, Ps...>;
template <class T, class C>
  requires std::is_object_v<T>
auto pointer_signature(T C::*) -> call_signature<T const&, receiver<C const>>;

/// Whether F has exactly one call operator, and that operator is no template.
template <class F>
concept has_plain_operator = requires { &F::operator(); };

template <class F>
concept changes_itself = requires { detail::mutable_operator(&F::operator()); };

/// `type` is the call_signature of a callable that is no template, or void.
///   int (circle::*)(float) const  ->  call_signature<int, receiver<circle const>, float>
template <class F>
struct callable_traits {
  using type = void;
};

template <class F>
  requires requires { detail::const_operator(&F::operator()); }
struct callable_traits<F> {
  using type = decltype(detail::const_operator(&F::operator()));
};

template <changes_itself F>
struct callable_traits<F> {
  using type = decltype(detail::mutable_operator(&F::operator()));
};

template <class F>
  requires(!std::is_class_v<F>) && requires(F pointer) { detail::pointer_signature(pointer); }
struct callable_traits<F> {
  using type = decltype(detail::pointer_signature(std::declval<F>()));
};

// The call_signature of a lambda with `auto next`, whose other parameters can be read once `next` is given a type. The
// lambda may be mutable only if it has no state, since it is called through a const reference.

template <class F, class... Leading>
auto template_signature(int) -> decltype(detail::const_operator(&F::template operator()<Leading...>));

template <class F, class... Leading>
auto template_signature(long) -> if_<LINEAGE_DETAIL_IS_STATELESS(F),
                                     decltype(detail::mutable_operator(&F::template operator()<Leading...>)), void>;

template <class F, class... Leading>
void template_signature(...);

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

}  // namespace lineage::detail
