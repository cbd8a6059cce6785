// What an arm of a match is made of, whatever the subjects.
#pragma once

#include <lineage/detail/meta/store.hpp>
#include <lineage/detail/method/each_of.hpp>
#include <lineage/detail/method/matches.hpp>
#include <lineage/detail/source/raise.hpp>

namespace lineage::detail {

/// What `when` returns. Each part is a `kept`.
template <class Guard, class Arm>
struct guarded {
  Guard guard;
  Arm arm;
};

/// How many arms an on_each stands for; see pieces.hpp. 0 for an arm without one.
template <class Arm>
inline constexpr int piece_count = 0;

template <class Kept, class... Classes>
inline constexpr int piece_count<each_of<Kept, Classes...>> = sizeof...(Classes);

template <class Guard, class Arm>
inline constexpr int piece_count<guarded<Guard, Arm>> = piece_count<std::remove_cvref_t<Arm>>;

/// The arm that an on_each makes for its class T.
template <class T, class F>
struct narrowed {
  F& function;
};

// The descriptions of arms. These types are named but never defined. plain_arm does not mention the lambda's type, so
// different matches share whatever is computed from it.

/// A callable that is no template, and has the call syntax of a function.
template <class R, class... Parameters>
struct plain_arm;

/// Like plain_arm, for a pointer, which may be null, or for a call operator that needs an rvalue.
template <class R, class... Parameters>
struct indirect_arm;

template <class F>
struct template_arm;

template <class Given>
struct unknown_arm;

// These are overloads and not specializations because a conversion drops noexcept, and deduction instantiates nothing.
template <class R, class C, class... Ps>
auto describe_operator(R (C::*)(Ps...) const) -> R (*)(Ps...);
template <class R, class C, class... Ps>
auto describe_operator(R (C::*)(Ps...)) -> R (*)(Ps...);
template <class R, class C, class... Ps>
auto describe_operator(R (C::*)(Ps...) const&) -> R (*)(Ps...);
template <class R, class C, class... Ps>
auto describe_operator(R (C::*)(Ps...) &) -> R (*)(Ps...);
template <class R, class C, class... Ps>
auto describe_operator(R (C::*)(Ps...) &&) -> indirect_arm<R, Ps...>*;
template <class R, class... Ps>
auto describe_operator(R (*)(Ps...)) -> R (*)(Ps...);

/// Stands for an arm that describe_operator cannot describe. `unusual_arm` works out its description.
template <class Given>
struct other_arm;

template <class Given>
struct unusual_arm {
  using type = if_<has_template_operator<std::remove_cv_t<Given>> || std::is_final_v<Given>, template_arm<Given>,
                   unknown_arm<Given>>;
};

template <class Arm>
auto describe_arm(Arm*, int) -> decltype(detail::describe_operator(&Arm::operator()));
template <class Arm>
auto describe_arm(Arm*, long) -> other_arm<Arm>*;

/// The *sketch* of an arm is the short form of its description, which symbols show. It is a pointer to the description,
/// to an other_arm, or for a plain_arm to the function type. Finding a lambda's sketch instantiates nothing.
template <class Arm>
using sketch_of = decltype(detail::describe_arm(static_cast<Arm*>(nullptr), 0));

template <class Sketch>
struct described;

template <class Description>
struct described<Description*> {
  using type = Description;
};

template <class R, class... Ps>
struct described<R (*)(Ps...)> {
  using type = plain_arm<R, Ps...>;
};

template <class Given>
struct described<other_arm<Given>*> : unusual_arm<Given> {};

template <class Arm>
using description_of = typename described<sketch_of<std::remove_reference_t<Arm>>>::type;

template <class Given>
  requires requires(Given& function) { detail::describe_operator(function); } && std::is_function_v<Given>
struct unusual_arm<Given> : described<decltype(detail::describe_operator(std::declval<Given&>()))> {};

template <class R, class... Ps>
auto describe_member(call_signature<R, Ps...>) -> indirect_arm<R, Ps...>*;

template <class Given>
  requires(!std::is_class_v<Given> && !std::is_function_v<Given>) &&
          requires(Given pointer) { detail::pointer_signature(pointer); }
struct unusual_arm<Given>
    : described<decltype(detail::describe_member(detail::pointer_signature(std::declval<Given>())))> {};

template <class T>
inline constexpr bool is_guarded = false;

template <class Guard, class Arm>
inline constexpr bool is_guarded<guarded<Guard, Arm>> = true;

template <class Guard, class Arm>
inline constexpr bool is_guarded<guarded<Guard, Arm> const> = true;

/// The description of a guarded arm is a `guarded` of the guard's type and the inner arm's description.
template <class Given>
  requires(is_guarded<Given> && piece_count<std::remove_cv_t<Given>> == 0)
struct unusual_arm<Given> {
  using type = guarded<std::remove_reference_t<decltype((std::declval<Given&>().guard))>,
                       description_of<decltype((std::declval<Given&>().arm))>>;
};

template <class T, class F>
struct unusual_arm<narrowed<T, F>> : std::type_identity<narrowed<T, F>> {};

/// Calls a guard, or the callable of an arm, without copying it.
template <class R, class F, class... Args>
LINEAGE_DETAIL_INLINE constexpr auto invoke(F& function, Args&&... args) -> R {
  LINEAGE_DETAIL_CALLS(F, void(), Args && ...);
  if constexpr (std::is_pointer_v<F> || std::is_member_pointer_v<F>) {
    if (!std::is_constant_evaluated() && function == nullptr) [[unlikely]] {
      LINEAGE_DETAIL_RAISE(
          raise<no_applicable_method>(message() << "lineage: a null pointer stands as an arm or a guard"));
    }
  }
  if constexpr (std::is_member_pointer_v<F>) {
    return static_cast<R>(member_call<F>{function}(static_cast<Args&&>(args)...));
  } else if constexpr (std::is_invocable_v<F&, Args...>) {
    return static_cast<R>(function(static_cast<Args&&>(args)...));
  } else {
    return static_cast<R>(static_cast<F&&>(function)(static_cast<Args&&>(args)...));
  }
}

template <class T, class F>
LINEAGE_DETAIL_INLINE constexpr auto callable_of(narrowed<T, F>& arm) noexcept -> F& {
  return arm.function;
}

template <class Arm>
LINEAGE_DETAIL_INLINE constexpr auto callable_of(Arm& arm) noexcept -> auto& {
  if constexpr (is_guarded<Arm>) {
    return detail::callable_of(arm.arm);
  } else {
    return arm;
  }
}

/// A guard gets lvalues, so that a parameter by value moves nothing. Only a parameter that is an rvalue reference gets
/// an rvalue.
template <class Description, class... Args>
struct guard_arguments : std::type_identity<mp_list<Args&...>> {};

template <class R, class... Ps, class... Args>
  requires(sizeof...(Ps) == sizeof...(Args))
struct guard_arguments<plain_arm<R, Ps...>, Args...>
    : std::type_identity<mp_list<if_<std::is_rvalue_reference_v<Ps>, Args&&, Args&>...>> {};

template <class R, class... Ps, class... Args>
struct guard_arguments<indirect_arm<R, Ps...>, Args...> : guard_arguments<plain_arm<R, Ps...>, Args...> {};

template <class Guard, class... Args>
using arguments_for_guard = typename guard_arguments<description_of<Guard>, Args...>::type;

template <class Guard, class... Passed>
LINEAGE_DETAIL_INLINE constexpr auto ask_guard(mp_list<Passed...>* /*arguments*/, Guard& guard,
                                               std::remove_reference_t<Passed>&... args) -> bool {
  return detail::invoke<bool>(guard, static_cast<Passed>(args)...);
}

/// Asks the guards of an arm, the outermost first.
template <class Arm, class... Args>
LINEAGE_DETAIL_INLINE constexpr auto guards_hold([[maybe_unused]] Arm& arm, [[maybe_unused]] Args&&... args) -> bool {
  if constexpr (is_guarded<Arm>) {
    return detail::ask_guard(static_cast<arguments_for_guard<decltype((arm.guard)), Args...>*>(nullptr), arm.guard,
                             args...) &&
           detail::guards_hold(arm.arm, static_cast<Args&&>(args)...);
  } else {
    return true;
  }
}

template <class Guard, class... Passed>
constexpr auto is_guard_for(mp_list<Passed...>* /*arguments*/) -> bool {
  if constexpr (has_template_operator<std::remove_cv_t<Guard>> && !matches<std::remove_cv_t<Guard>, Passed...>) {
    return false;
  } else {
    return requires { requires std::is_constructible_v<bool, std::invoke_result_t<Guard&, Passed...>>; };
  }
}

/// Whether all the guards in a description take these arguments.
template <class Description, class... Args>
inline constexpr bool guards_take = true;

template <class Guard, class Inner, class... Args>
inline constexpr bool guards_take<guarded<Guard, Inner>, Args...> =
    detail::is_guard_for<Guard>(static_cast<arguments_for_guard<Guard, Args...>*>(nullptr)) &&
    guards_take<Inner, Args...>;

}  // namespace lineage::detail
