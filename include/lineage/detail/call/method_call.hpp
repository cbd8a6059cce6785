// The code that calls one method, with the arguments in that method's own order. The compiler instantiates it for every
// method, so it is kept small.
#pragma once

#include <lineage/detail/call/next_call.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

// How `self` and `next` reach a method: a `made` is constructed from the frame, and handed over as a `passed`. Those
// differ only in an open generic, where a next_call is passed as a next_method. `Name` is a continuation's nickname.

struct self_parameter {
  template <class Context, class Name, class... Parameters>
  using made LINEAGE_DETAIL_NO_DEBUG =
      typename Context::signature::policy::template self_for<typename Context::signature, typename Context::state>;

  template <class Context, class Name, class... Parameters>
  using passed LINEAGE_DETAIL_NO_DEBUG = made<Context, Name>;
};

struct next_parameter {
  template <class Context, class Name, class... Parameters>
  using made LINEAGE_DETAIL_NO_DEBUG = next_call<Name, mp_append<typename Parameters::specializers...>>;

  template <class Context, class Name, class... Parameters>
  using passed LINEAGE_DETAIL_NO_DEBUG =
      typename Context::signature::policy::template passed_next<typename Context::signature,
                                                                made<Context, Name, Parameters...>>;
};

/// `of<F(circle&, int)>::run(frame)` calls an F with the frame's circle and int, after any `Leading` self and next.
/// Debugging information has the name of `of` for every method, so all that methods share is in the outer class.
template <class Name, qualifier Role, class Path, bool Alone, class Leading, class... Inputs>
struct LINEAGE_DETAIL_PER_BINARY method_calls;

template <class Name, qualifier Role, class Path, bool Alone, class... Leading, class... Inputs>
struct LINEAGE_DETAIL_PER_BINARY method_calls<Name, Role, Path, Alone, mp_list<Leading...>, Inputs...> {
  using context = typename meaning_of<Name>::context;
  using result = typename context::template result_of<Role>;
  using given_frame = typename context::template frame_for<Alone, Leading...>;

  template <class Call>
  struct of;

  template <class F, class... Ps>
  struct of<F(Ps...)> {
    LINEAGE_DETAIL_INLINE static constexpr auto run(given_frame frame) -> result {
      LINEAGE_DETAIL_CALLS(F, void(typename Leading::template passed<context, Name, parameter_info<Inputs, Ps>...>...),
                           decltype(parameter_info<Inputs, Ps>::template get<Alone>(frame))...);
      if constexpr (LINEAGE_DETAIL_IS_STATELESS(F)) {
        LINEAGE_DETAIL_RETURN(
            result, F{}(typename Leading::template passed<context, Name, parameter_info<Inputs, Ps>...>(
                            typename Leading::template made<context, Name, parameter_info<Inputs, Ps>...>{frame})...,
                        parameter_info<Inputs, Ps>::template get<Alone>(frame)...))
      } else {
        LINEAGE_DETAIL_RETURN(
            result, detail::function_in<context, F, Path>(frame)(
                        typename Leading::template passed<context, Name, parameter_info<Inputs, Ps>...>(
                            typename Leading::template made<context, Name, parameter_info<Inputs, Ps>...>{frame})...,
                        parameter_info<Inputs, Ps>::template get<Alone>(frame)...))
      }
    }
  };
};

/// Wraps a method_calls in a function that is not forced inline, so that the optimizer decides.
template <class Calls>
struct unforced_calls {
  template <class Call>
  struct of {
    static constexpr auto run(typename Calls::given_frame frame) -> typename Calls::result {
      return Calls::template of<Call>::run(frame);
    }
  };
};

/// `type` is the method_calls for methods with these traits, before `Rest`. `Parameters` matter only if some argument
/// is move-only.
template <class Context, class Traits, class Inputs, class Hidden, class Rest, class Classes, bool Alone,
          class... Parameters>
struct calls_for;

template <class Context, class Wrapping, class Path, bool Swapped, class... Leading, class... Inputs, class Hidden,
          class Rest, class Classes, bool Alone, class... Parameters>
struct calls_for<Context, traits_with<Wrapping, Path, Swapped, Leading...>, mp_list<Inputs...>, Hidden, Rest, Classes,
                 Alone, Parameters...> {
  using traits = traits_with<Wrapping, Path, Swapped, Leading...>;
  using caller =
      caller_facts<traits::role, is_on_same<typename traits::on>, Swapped, if_<traits::flipped, traits, void>,
                   (Parameters::consumes || ...), ((Parameters::consumes && Parameters::input::is_dispatched) || ...)>;
  using follows = if_<traits::takes_next, continuation<Context, caller, Hidden, Rest, Classes>, continuation<Context>>;
  using calls = method_calls<typename follows::name, traits::role, Path, Alone, mp_list<Leading...>, Inputs...>;
  using type = if_<traits::takes_next && !LINEAGE_DETAIL_FORCES_CHAINS, unforced_calls<calls>, calls>;
};

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
