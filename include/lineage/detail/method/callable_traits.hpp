// The result and parameters of a callable. Generics, their short path and matches all read call operators here.
#pragma once

#include <lineage/detail/argument/plain_argument.hpp>

namespace lineage::detail {

/// Every callable is described as the const call operator of this class, the form that a plain lambda has already.
struct callable {};

template <class R, class... Ps>
using call_signature = R (callable::*)(Ps...) const;

// The object on which a call operator is to be called.
struct any_object {};
struct mutable_object : any_object {};
struct lvalue_object : mutable_object {};
struct rvalue_object : mutable_object {};

// These are overloads and not specializations because a conversion drops noexcept, and deduction instantiates nothing.
template <class R, class... Ps>
auto read_operator(R (*)(Ps...), any_object) -> R (*)(Ps...);
template <class R, class C, class... Ps>
auto read_operator(R (C::*)(Ps...) const, any_object) -> R (*)(Ps...);
template <class R, class C, class... Ps>
auto read_operator(R (C::*)(Ps...) const&, any_object) -> R (*)(Ps...);
template <class R, class C, class... Ps>
auto read_operator(R (C::*)(Ps...), mutable_object) -> R (*)(Ps...);
template <class R, class C, class... Ps>
auto read_operator(R (C::*)(Ps...) &, lvalue_object) -> R (*)(Ps...);
template <class R, class C, class... Ps>
auto read_operator(R (C::*)(Ps...) &&, rvalue_object) -> R (*)(Ps...);
template <class R, class C, class... Ps>
auto read_operator(R (C::*)(Ps...) const&&, rvalue_object) -> R (*)(Ps...);

/// The function pointer with the result and parameters of F's one call operator, if an `Object` can call that. Of
/// several operators, it may read one that is alone in its qualifiers.
template <class F, class Object>
using operator_sketch = decltype(detail::read_operator(&F::operator(), Object{}));

template <class F, class Object>
concept has_operator_for = requires { typename operator_sketch<F, Object>; };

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
concept changes_itself = !has_operator_for<F, any_object> && has_operator_for<F, lvalue_object>;

/// `type` is the call_signature of a callable that is no template, or void.
///   int (circle::*)(float) const  ->  call_signature<int, receiver<circle const>, float>
template <class F>
struct callable_traits {
  using type = void;
};

/// A generic calls its methods as const objects, so a const operator comes before any other.
template <has_operator_for<lvalue_object> F>
struct callable_traits<F> {
  using type =
      decltype(detail::pointer_signature(operator_sketch<F, if_<changes_itself<F>, lvalue_object, any_object>>{}));
};

template <class F>
  requires(!std::is_class_v<F>) && requires(F pointer) { detail::pointer_signature(pointer); }
struct callable_traits<F> {
  using type = decltype(detail::pointer_signature(std::declval<F>()));
};

// The call_signature of a lambda with `auto next`, whose other parameters can be read once `next` is given a type. The
// lambda may be mutable only if it has no state, since it is called through a const reference.

template <class F>
using held_as = if_<LINEAGE_DETAIL_IS_STATELESS(F), mutable_object, any_object>;

template <class F, class... Leading>
auto template_signature(int)
    -> decltype(detail::pointer_signature(detail::read_operator(&F::template operator()<Leading...>, held_as<F>{})));

template <class F, class... Leading>
void template_signature(...);

/// A generic calls a function object without state as a temporary. This stands in for one whose operator ends in `&`.
template <class F, class Sketch = operator_sketch<F, lvalue_object>>
struct lvalue_call;

template <class F, class R, class... Ps>
struct lvalue_call<F, R (*)(Ps...)> {
  LINEAGE_DETAIL_INLINE constexpr auto operator()(Ps... arguments) const -> R {
    LINEAGE_DETAIL_CALLS(F, void());
    F function{};
    return function(static_cast<Ps&&>(arguments)...);
  }
};

template <class F>
concept needs_lvalue_call =
    has_operator_for<F, lvalue_object> && LINEAGE_DETAIL_IS_STATELESS(F) && !has_operator_for<F, mutable_object>;

template <bool IsNeeded>
struct lvalue_adapter {
  template <class F>
  using type = F;
};

template <>
struct lvalue_adapter<true> {
  template <class F>
  using type = lvalue_call<F>;
};

template <class F>
using callable_as_temporary = typename lvalue_adapter<needs_lvalue_call<F>>::template type<F>;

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
