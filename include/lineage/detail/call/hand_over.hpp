// Decides where the rest of a chain may have the caller's own rvalues, since no method could tell them from copies.
//
// That is so where the rest runs once, and nothing looks at the arguments after it. A method that takes `next` may call
// it twice, or look afterwards, so what `next()` runs never has them.
#pragma once

#include <lineage/detail/call/on_method.hpp>
#include <lineage/detail/table/chain.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

/// The code of a chain; see effective_method.hpp. `Classes` are the arguments' exact classes, or void.
template <class Context, class Chain, class Classes, bool Alone>
struct effective_method;

/// The code of a chain that shares the arguments with another method. If sharing changes no argument, the chain reuses
/// the code that it has when it runs alone.
template <class Context, class Chain, class Classes>
using later_method = effective_method<Context, Chain, Classes, !Context::arguments::sharing_matters>;

/// Whether a chain is before and after methods, if any, around one primary method that takes no `next`.
template <class Context, class Chain, class Classes>
struct has_lone_primary : std::false_type {};

template <class Context, class Method, class Rest, class Classes>
  requires method_parts<Method>::traits::ignores_result
struct has_lone_primary<Context, sequence<Method, Rest>, Classes> : has_lone_primary<Context, Rest, Classes> {};

template <class Context, bool Flips, class Method, class Hidden, class Rest, class Classes>
struct has_lone_primary<Context, link<Flips, Method, Hidden, Rest>, Classes>
    : std::bool_constant<
          !if_<method_parts<Method>::is_exact, resolved_on<typename Context::signature, Method, Classes, false>,
               typename method_parts<Method>::traits>::takes_next> {};

template <class Chain>
inline constexpr bool is_sequence = false;

template <class Method, class Rest>
inline constexpr bool is_sequence<sequence<Method, Rest>> = true;

template <class Input>
concept can_be_moved_from = Input::expiring && Input::sharing_matters;

/// Whether a method has `anything` for each argument that another method could move from.
template <class Method>
inline constexpr bool ignores_rvalues = false;

template <class F, class Traits, class... Inputs, class... Ps>
inline constexpr bool ignores_rvalues<method<F, Traits, parameter_info<Inputs, Ps>...>> =
    !Traits::flipped &&
    ((!can_be_moved_from<Inputs> || (!Inputs::is_dispatched && std::is_same_v<std::remove_cvref_t<Ps>, anything>)) &&
     ...);

/// Whether each argument that a method could move from is, in `next(others...)`, a parameter of that call by value.
template <class Inputs>
inline constexpr bool replaces_all_rvalues = false;

template <class... Inputs>
inline constexpr bool replaces_all_rvalues<mp_list<Inputs...>> =
    ((!can_be_moved_from<Inputs> || (!Inputs::is_dispatched && !std::is_reference_v<typename Inputs::argument>)) &&
     ...);

/// Whether the result of an earlier primary method, which a fold keeps, might refer to an argument.
template <class Context>
concept keeps_references = !is_void<typename Context::options::combination_option> &&
                           !is_void<typename Context::result> && !std::is_arithmetic_v<typename Context::result>;

/// Whether the first method of a sequence has no use for the rvalue arguments once the rest has started.
template <class Context, class Method, qualifier Role = method_parts<Method>::traits::role>
concept leaves_rvalues =
    Role == qualifier::before || (Role == qualifier::after ? ignores_rvalues<Method> : !keeps_references<Context>);

/// Whether a chain that is offered the arguments can start as if it ran alone.
template <class Context, class Chain, class Classes>
concept can_take_over =
    Context::arguments::sharing_matters && (is_sequence<Chain> || has_lone_primary<Context, Chain, Classes>::value);

/// Runs a chain as if alone, once it is sure that no earlier method has changed an argument.
template <class Context, class Chain, class Classes>
struct taking_over {
  LINEAGE_DETAIL_INLINE static constexpr auto run(typename Context::template frame_for<false> frame) ->
      typename Context::result {
    return effective_method<Context, Chain, Classes, true>::run(frame);
  }
};

/// The code of a chain that runs after another method. With `Offered`, nothing needs the arguments after the chain.
template <class Context, class Chain, class Classes, bool Offered>
using following_method = if_<Offered && can_take_over<Context, Chain, Classes>, taking_over<Context, Chain, Classes>,
                             later_method<Context, Chain, Classes>>;

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
