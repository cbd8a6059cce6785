// What an arm of a match is made of, whatever the subjects.
#pragma once

#include <lineage/detail/argument/result.hpp>
#include <lineage/detail/meta/store.hpp>
#include <lineage/detail/method/each_of.hpp>
#include <lineage/detail/method/matches.hpp>
#include <lineage/detail/source/raise.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

/// What `when` returns. Each part is a `kept`.
template <class Guard, class Arm>
struct guarded {
  Guard guard;
  Arm arm;
};

/// How many arms an on_each stands for, given the arm or its sketch; see pieces.hpp. 0 for an arm without one.
template <class Arm>
inline constexpr int piece_count = 0;

template <class Kept, class... Classes>
inline constexpr int piece_count<each_of<Kept, Classes...>> = sizeof...(Classes);

template <class Guard, class Arm>
inline constexpr int piece_count<guarded<Guard, Arm>> = piece_count<std::remove_cvref_t<Arm>>;

/// The arm that an on_each makes for its class T. `Held` is F, a reference to it, or a named_and_copied.
template <class T, class F, class Held = F&>
struct narrowed {
  Held function;
};

/// A callable with a name, which may be gone by now, and its copy. Only a call that can change it needs the original.
template <class F>
struct named_and_copied {
  F* named;
  F const* copy;
};

/// Refers to each of some arms. To reach arm number I, cast the list to its base `at<I>`. That calls no function, so it
/// takes no stack without optimization.
template <class Numbers, class... Arms>
struct arm_list;

template <int... Is, class... Arms>
struct arm_list<ints<Is...>, Arms...> : cell<Is, Arms&>... {
  template <int I>
  using at = cell<I, type_at<mp_list<Arms...>, I>&>;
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

/// Stands for an arm that has no plain call operator for an lvalue. `unusual_arm` works out its description.
template <class Given>
struct other_arm;

template <class Given>
inline constexpr int piece_count<other_arm<Given>*> = piece_count<std::remove_cv_t<Given>>;

template <class Given>
struct unusual_arm {
  using type = if_<has_template_operator<std::remove_cv_t<Given>> || std::is_final_v<Given>, template_arm<Given>,
                   unknown_arm<Given>>;
};

// Of a set of overloads, operator_sketch could read one and miss the rest. Only a single operator has a type.
template <class Arm, class = decltype(&Arm::operator())>
auto describe_arm(Arm*, int) -> operator_sketch<Arm, lvalue_object>;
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
  requires std::is_function_v<Given> && requires(Given& function) { detail::read_operator(function, any_object{}); }
struct unusual_arm<Given> : described<decltype(detail::read_operator(std::declval<Given&>(), any_object{}))> {};

template <class R, class... Ps>
auto describe_member(call_signature<R, Ps...>) -> indirect_arm<R, Ps...>*;

template <class Given>
  requires(!std::is_class_v<Given> && !std::is_function_v<Given>) &&
          requires(Given pointer) { detail::pointer_signature(pointer); }
struct unusual_arm<Given>
    : described<decltype(detail::describe_member(detail::pointer_signature(std::declval<Given>())))> {};

template <has_operator_for<rvalue_object> Given>
  requires has_plain_operator<Given>
struct unusual_arm<Given>
    : described<decltype(detail::describe_member(detail::pointer_signature(operator_sketch<Given, rvalue_object>{})))> {
};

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

template <class T, class F, class Held>
struct unusual_arm<narrowed<T, F, Held>> : std::type_identity<narrowed<T, F>> {};

/// What `invoke` gets from a callable. It calls it as an rvalue only if it must.
template <class F, class... Args>
using result_of_call = std::invoke_result_t<if_<std::is_invocable_v<F&, Args...>, F&, F&&>, Args...>;

/// Asks `invoke` to test the result as an `if` would. The result itself may be of a class that is not literal, and nvcc
/// would silently delete a constexpr function that returned it.
struct as_condition;

#define LINEAGE_DETAIL_ANSWER(...)                 \
  if constexpr (std::is_same_v<R, as_condition>) { \
    return static_cast<bool>(__VA_ARGS__);         \
  } else {                                         \
    LINEAGE_DETAIL_RETURN(R, __VA_ARGS__)          \
  }

/// Calls a guard, or the callable of an arm, without copying it.
template <class R, class F, class... Args>
LINEAGE_DETAIL_INLINE constexpr auto invoke(F& function, Args&&... args)
    -> if_<std::is_same_v<R, as_condition>, bool, R> {
  LINEAGE_DETAIL_CALLS(F, void(), Args && ...);
  if constexpr (std::is_pointer_v<F> || std::is_member_pointer_v<F>) {
    if (!std::is_constant_evaluated() && function == nullptr) [[unlikely]] {
      LINEAGE_DETAIL_RAISE(
          raise<no_applicable_method>(message() << "lineage: a null pointer stands as an arm or a guard"));
    }
  }
  if constexpr (std::is_member_pointer_v<F>) {
    LINEAGE_DETAIL_ANSWER(member_call<F>{function}(static_cast<Args&&>(args)...))
  } else if constexpr (std::is_invocable_v<F&, Args...>) {
    LINEAGE_DETAIL_ANSWER(function(static_cast<Args&&>(args)...))
  } else {
    LINEAGE_DETAIL_ANSWER(static_cast<F&&>(function)(static_cast<Args&&>(args)...))
  }
}

#undef LINEAGE_DETAIL_ANSWER

template <class F, class... Args>
concept const_call_serves = std::is_same_v<std::invoke_result_t<F const&, Args...>, std::invoke_result_t<F&, Args...>>;

/// The callable inside an arm, for a call with these arguments. A copy is called as const if it can be.
template <class... Args, class T, class F, class Held>
LINEAGE_DETAIL_INLINE constexpr auto callable_of(narrowed<T, F, Held>& arm) noexcept -> auto& {
  if constexpr (std::is_reference_v<Held>) {
    return arm.function;
  } else if constexpr (std::is_same_v<Held, F>) {
    return static_cast<if_<const_call_serves<F, Args...>, F const, F>&>(arm.function);
  } else if constexpr (const_call_serves<F, Args...>) {
    return *arm.function.copy;
  } else {
    return *arm.function.named;
  }
}

template <class... Args, class Arm>
LINEAGE_DETAIL_INLINE constexpr auto callable_of(Arm& arm) noexcept -> auto& {
  if constexpr (is_guarded<Arm>) {
    return detail::callable_of<Args...>(arm.arm);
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

[[noreturn]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_COLD inline void raise_for_guard(char const* what) {
  raise<no_applicable_method>(message() << what);
}

template <class Guard, class... Passed>
LINEAGE_DETAIL_INLINE constexpr auto call_guard(mp_list<Passed...>* /*arguments*/, Guard& guard,
                                                std::remove_reference_t<Passed>&... args) -> bool {
  return detail::invoke<as_condition>(guard, static_cast<Passed>(args)...);
}

template <class Guard, class... Args>
LINEAGE_DETAIL_INLINE constexpr auto ask_guard(Guard& guard, Args&&... args) -> bool {
  return detail::call_guard(static_cast<arguments_for_guard<Guard&, Args...>*>(nullptr), guard, args...);
}

/// Asks the guards of an arm, the outermost first. A guard may change a variant. So `Call::ask` fetches the arguments
/// afresh for each guard, and `Call::still_fits` says whether they are still there.
template <class Call, class Arm, class... State>
LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE constexpr auto guards_hold([[maybe_unused]] Arm& arm,
                                                                         [[maybe_unused]] State&... state) -> bool {
  if constexpr (is_guarded<Arm>) {
    if (!Call::ask(arm.guard, state...)) return false;
    if (!Call::still_fits(state...)) [[unlikely]] {
      LINEAGE_DETAIL_RAISE(
          detail::raise_for_guard("lineage: a guard agreed, but replaced the alternative that its arm takes"));
    }
    return detail::guards_hold<Call>(arm.arm, state...);
  } else {
    return true;
  }
}

template <class Guard, class... Passed>
constexpr auto is_guard_for(mp_list<Passed...>* /*arguments*/) -> bool {
  if constexpr (has_template_operator<std::remove_cv_t<Guard>> && !matches<std::remove_cv_t<Guard>, Passed...>) {
    return false;
  } else {
    return requires { requires std::is_constructible_v<bool, result_of_call<Guard, Passed...>>; };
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
LINEAGE_DETAIL_QUIET_END
