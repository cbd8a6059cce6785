// The one place where a generic calls a method. Both planners describe their methods to it as *calls*.
#pragma once

#include <lineage/detail/call/next_call.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

/// A call names a callable and its parameters. It is a function type, which has the shortest spelling in symbols. Each
/// of `Leading` is self_parameter, or the nickname of what `next` runs.
///   [](auto next, circle&, int) {...}  ->  call_of<F(circle&, int), the nickname>
template <class Function, class... Leading>
using call_of LINEAGE_DETAIL_NO_DEBUG = Function*(Leading...);

/// Stands among the calls of a switch for any other code of an entry, such as a chain with a before method.
template <class Code>
using call_of_code LINEAGE_DETAIL_NO_DEBUG = call_of<Code()>;

using no_call = call_of_code<void>;

/// How `next` reaches a method: a `made` is constructed from the frame, and handed over as a `passed`. Those differ
/// only in an open generic, where a next_call is passed as a next_method.
template <class Context, class Name>
struct leading_argument {
  template <class... Parameters>
  using made LINEAGE_DETAIL_NO_DEBUG = next_call<Name, mp_append<typename Parameters::specializers...>>;

  template <class... Parameters>
  using passed LINEAGE_DETAIL_NO_DEBUG =
      typename Context::signature::policy::template passed_next<typename Context::signature, made<Parameters...>>;
};

template <class Context>
struct leading_argument<Context, self_parameter> {
  template <class...>
  using made LINEAGE_DETAIL_NO_DEBUG =
      typename Context::signature::policy::template self_for<typename Context::signature, typename Context::state>;

  template <class...>
  using passed LINEAGE_DETAIL_NO_DEBUG = made<>;
};

/// How a small generic chooses among its methods; short_path.hpp defines it.
template <class Context, class Specializers>
struct small_switch;

// Calls the method F##n with the leading arguments L##n and the parameters P##n. The method is `stored` if it has
// state, and else `fresh`. Both are arguments, so that Clang adds no note about this macro to an error in the method.
// This is a macro because a function would be one more to compile for each method, and its name would make up a third
// of a debug build.
// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses)
#define LINEAGE_DETAIL_CALL(n, fresh, stored) \
  if constexpr (sizeof...(P##n) == 0) { \
    return F##n::run(frame); \
  } else { \
    LINEAGE_DETAIL_CALLS(F##n, void(typename leading_argument<Context, L##n>::template passed<parameter_info<Inputs, P##n>...>...), \
                         decltype(parameter_info<Inputs, P##n>::template get<Alone>(frame))...); \
    if constexpr (LINEAGE_DETAIL_IS_STATELESS(F##n)) { \
      LINEAGE_DETAIL_RETURN(result, fresh( \
          typename leading_argument<Context, L##n>::template passed<parameter_info<Inputs, P##n>...>( \
              typename leading_argument<Context, L##n>::template made<parameter_info<Inputs, P##n>...>{frame})..., \
          parameter_info<Inputs, P##n>::template get<Alone>(frame)...)) \
    } else { \
      LINEAGE_DETAIL_RETURN(result, stored( \
          typename leading_argument<Context, L##n>::template passed<parameter_info<Inputs, P##n>...>( \
              typename leading_argument<Context, L##n>::template made<parameter_info<Inputs, P##n>...>{frame})..., \
          parameter_info<Inputs, P##n>::template get<Alone>(frame)...)) \
    } \
  }

// A switch on `number` among the calls 0 to 7, with a direct_labels.
#define LINEAGE_DETAIL_SWITCH(number, labels, state) \
  switch ((number) * label_step) { \
    case labels.label[0]: if constexpr (labels.has_case[0] && !LINEAGE_DETAIL_IS_SAME(F0, void)) { LINEAGE_DETAIL_CALL(0, F0{}, (static_cast<part_cell<0, F0> const&>(*state.methods).value)) } break; \
    case labels.label[1]: if constexpr (labels.has_case[1] && !LINEAGE_DETAIL_IS_SAME(F1, void)) { LINEAGE_DETAIL_CALL(1, F1{}, (static_cast<part_cell<1, F1> const&>(*state.methods).value)) } break; \
    case labels.label[2]: if constexpr (labels.has_case[2] && !LINEAGE_DETAIL_IS_SAME(F2, void)) { LINEAGE_DETAIL_CALL(2, F2{}, (static_cast<part_cell<2, F2> const&>(*state.methods).value)) } break; \
    case labels.label[3]: if constexpr (labels.has_case[3] && !LINEAGE_DETAIL_IS_SAME(F3, void)) { LINEAGE_DETAIL_CALL(3, F3{}, (static_cast<part_cell<3, F3> const&>(*state.methods).value)) } break; \
    case labels.label[4]: if constexpr (labels.has_case[4] && !LINEAGE_DETAIL_IS_SAME(F4, void)) { LINEAGE_DETAIL_CALL(4, F4{}, (static_cast<part_cell<4, F4> const&>(*state.methods).value)) } break; \
    case labels.label[5]: if constexpr (labels.has_case[5] && !LINEAGE_DETAIL_IS_SAME(F5, void)) { LINEAGE_DETAIL_CALL(5, F5{}, (static_cast<part_cell<5, F5> const&>(*state.methods).value)) } break; \
    case labels.label[6]: if constexpr (labels.has_case[6] && !LINEAGE_DETAIL_IS_SAME(F6, void)) { LINEAGE_DETAIL_CALL(6, F6{}, (static_cast<part_cell<6, F6> const&>(*state.methods).value)) } break; \
    case labels.label[7]: if constexpr (labels.has_case[7] && !LINEAGE_DETAIL_IS_SAME(F7, void)) { LINEAGE_DETAIL_CALL(7, F7{}, (static_cast<part_cell<7, F7> const&>(*state.methods).value)) } break; \
    default: break; \
  }
// NOLINTEND(bugprone-macro-parentheses)
// clang-format on

/// What the calls of many methods have in common. `Inputs` are in the order of those methods' parameters.
template <class Context, qualifier Role, class Path, bool Alone, class... Inputs>
struct LINEAGE_DETAIL_PER_BINARY method_calls {
  using result LINEAGE_DETAIL_NO_DEBUG = typename Context::template result_of<Role>;

  /// `run(frame)` makes one call. It finds a method's state through the frame, unless it is given the method's `Cell`.
  template <class Call, class... Cell>
  struct one;

  template <class F, class... L, class... P, class... Cell>
  struct one<call_of<F(P...), L...>, Cell...> {
    LINEAGE_DETAIL_CASE_CODE static constexpr auto run(typename Context::template frame_for<Alone, L...> frame,
                                                       [[maybe_unused]] Cell const&... cell) -> result {
      // clang-format off
      if constexpr (sizeof...(Cell) == 0) { LINEAGE_DETAIL_CALL(, F{}, (detail::function_in<Context, F, Path>(frame))) }
      else { LINEAGE_DETAIL_CALL(, F{}, (cell.value, ...)) }
      // clang-format on
    }
  };

  /// Makes one of up to eight calls, or else the `Usual` one, from a switch.
  template <class Usual, class = no_call, class = no_call, class = no_call, class = no_call, class = no_call,
            class = no_call, class = no_call, class = no_call>
  struct among;

  // clang-format off
  template <class F, class... L, class... P,
            class F0, class... L0, class... P0, class F1, class... L1, class... P1, class F2, class... L2, class... P2,
            class F3, class... L3, class... P3, class F4, class... L4, class... P4, class F5, class... L5, class... P5,
            class F6, class... L6, class... P6, class F7, class... L7, class... P7>
  struct among<call_of<F(P...), L...>,
               call_of<F0(P0...), L0...>, call_of<F1(P1...), L1...>, call_of<F2(P2...), L2...>, call_of<F3(P3...), L3...>,
               call_of<F4(P4...), L4...>, call_of<F5(P5...), L5...>, call_of<F6(P6...), L6...>, call_of<F7(P7...), L7...>> {
    /// All the code of a small generic.
    template <class Specializers, class State>
    LINEAGE_DETAIL_SMALL_DISPATCH static constexpr auto dispatch([[maybe_unused]] State state, passed_on<typename Inputs::argument>... given) -> result {
      using how LINEAGE_DETAIL_NO_DEBUG = small_switch<Context, Specializers>;
      bool moved_from = false;
      auto frame = how::hold(moved_from, given...);
      // The check comes first, so that methods which return constants become a table of those constants.
      if (how::labels.usual == none || how::admits(frame)) [[likely]] {
        LINEAGE_DETAIL_SWITCH(how::value_in(frame), how::labels, state)
        if constexpr (how::labels.usual != none) { LINEAGE_DETAIL_CALL(, F{}, (static_cast<part_cell<how::labels.usual, F> const&>(*state.methods).value)) }
      }
      how::fail(frame);
    }

    /// One group of a larger generic's entries. Those that have state come as a call_of_code.
    static constexpr auto run(typename Context::frame const& frame, unsigned place) -> result {
      LINEAGE_DETAIL_SWITCH(place, labels_by_place, frame.state)
      unreachable();
    }
  };
  // clang-format on
};

#undef LINEAGE_DETAIL_SWITCH
#undef LINEAGE_DETAIL_CALL

template <class Context, class... Inputs>
auto plain_calls_with(mp_list<Inputs...>*)
    -> method_calls<Context, qualifier::primary, method_path<0>, true, Inputs...>;

/// The method_calls for primary methods that have the arguments to themselves.
template <class Context>
using plain_calls LINEAGE_DETAIL_NO_DEBUG =
    decltype(detail::plain_calls_with<Context>(static_cast<typename Context::signature::input_list*>(nullptr)));

/// Wraps a method_calls in a function that is not forced inline, so that the optimizer decides.
template <class Context, class Calls, bool Alone>
struct unforced_calls {
  template <class Call>
  struct one {
    static constexpr auto run(typename Context::template frame_for<Alone, next_parameter> frame) ->
        typename Calls::result {
      return Calls::template one<Call>::run(frame);
    }
  };
};

struct no_continuation {
  using name = void;
};

/// `code` calls `F(Ps...)`, and `in_switch` is the same as one of the calls of a switch in plain_calls. `IsPlain` if
/// plain_calls can make the same calls as `Calls`.
template <class Calls, bool IsPlain, class... Leading>
struct calls_with {
  template <class Function>
  using code = typename Calls::template one<call_of<Function, Leading...>>;

  template <class Function>
  using in_switch = call_of_code<code<Function>>;
};

template <class Calls, class... Leading>
struct calls_with<Calls, true, Leading...> : calls_with<Calls, false, Leading...> {
  template <class Function>
  using in_switch = call_of<Function, Leading...>;
};

/// `type` is the calls_with for the methods that have these traits, before `Rest`. `Parameters` matter only if some
/// argument is move-only.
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
  using next =
      typename if_<traits::takes_next, continuation<Context, caller, Hidden, Rest, Classes>, no_continuation>::name;
  using forced = method_calls<Context, traits::role, Path, Alone, Inputs...>;

  using type = calls_with<
      if_<traits::takes_next && LINEAGE_DETAIL_WEIGHS_CHAINS, unforced_calls<Context, forced, Alone>, forced>,
      !Path::has_state &&
          std::is_same_v<method_calls<Context, traits::role, method_path<0>, Alone, Inputs...>, plain_calls<Context>> &&
          std::is_same_v<typename Context::template frame_for<Alone, Leading...>, typename Context::frame const&>,
      if_<LINEAGE_DETAIL_IS_SAME(Leading, next_parameter), next, Leading>...>;
};

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
