// An effective method as straight-line code. It is a chain in which each link wraps the rest: an around or primary
// method gets the rest as `next`, a before method runs ahead of it, and an after method behind it.
#pragma once

#include <lineage/detail/dispatch/next_call.hpp>
#include <lineage/detail/dispatch/settings.hpp>

namespace lineage::detail {

/// `Reserves` are the methods that call_as could get to from here, besides those in the rest.
template <class Ordered, class Reserves, class Rest>
struct link {};

/// With `Concrete`, concrete classes get this far, so an unguarded next() does not compile. Otherwise only abstract
/// ones do, and it raises no_next_method.
template <bool Concrete>
struct chain_end {};

template <class Chain>
concept at_end = std::is_same_v<Chain, chain_end<true>> || std::is_same_v<Chain, chain_end<false>>;

template <class Op>
auto operation_of(combine::fold<Op>) -> Op;

/// One step of a chain. Past the end, it raises no_next_method. For `Sole`, see passed.hpp.
template <class Context, class Exact, class Chain, bool Sole = false,
          class Holders = typename Context::protocol::holders>
struct call : failing<Context, failure::no_next> {};

template <class Context, class Exact, class Ordered, class Reserves, class Rest, bool Sole, class... Holders>
struct call<Context, Exact, link<Ordered, Reserves, Rest>, Sole, mp_list<Holders...>> {
  using context = Context;
  using protocol = typename Context::protocol;
  using state = typename Context::state;
  using result = typename protocol::result;
  using combining = typename Context::settings::combination_option;
  using exact = Exact;
  using ordered_method = Ordered;
  using reserves = Reserves;
  using rest_of_chain = Rest;
  using rest = call<Context, Exact, Rest>;
  using label = typename reading_of<protocol, Ordered>::label;
  using invoker = typename calling<Context, Ordered, Exact>::template invocation_type<Sole>;

  static constexpr qualifier role = Ordered::method::role;
  static constexpr bool takes_next = calling<Context, Ordered, Exact>::takes_next;
  static constexpr bool has_rest = !at_end<Rest>;
  static constexpr bool always_runs_rest =
      result_is_ignored(role) || (role == qualifier::primary && !is_void<combining>);
  static constexpr bool runs_rest = always_runs_rest || takes_next;
  static constexpr bool must_guard_next = std::is_same_v<Rest, chain_end<true>> && !always_runs_rest;

  LINEAGE_DETAIL_INLINE static constexpr auto run(state const* methods, Holders... held) -> result {
    if constexpr (!always_runs_rest || !has_rest) {
      return run_method(methods, held...);
    } else if constexpr (role == qualifier::after && is_void<result>) {
      rest::run(methods, held...);
      run_method(methods, held...);
    } else if constexpr (role == qualifier::after) {
      result outcome = rest::run(methods, held...);
      run_method(methods, held...);
      return std::forward<result>(outcome);
    } else if constexpr (role == qualifier::before || std::is_same_v<combining, combine::each>) {
      run_method(methods, held...);
      return rest::run(methods, held...);
    } else if constexpr (std::is_same_v<combining, combine::all>) {
      return run_method(methods, held...) && rest::run(methods, held...);
    } else if constexpr (std::is_same_v<combining, combine::any>) {
      return run_method(methods, held...) || rest::run(methods, held...);
    } else {
      return rest::fold(run_method(methods, held...), methods, held...);
    }
  }

  template <class R>
  LINEAGE_DETAIL_INLINE static constexpr auto fold(R so_far, state const* methods, Holders const&... held) -> R {
    using operation = decltype(detail::operation_of(combining{}));
    if constexpr (has_rest) {
      return rest::fold(static_cast<R>(operation{}(std::move(so_far), run_method(methods, held...))), methods, held...);
    } else {
      return static_cast<R>(operation{}(std::move(so_far), run_method(methods, held...)));
    }
  }

 private:
  using own_result = result_of_method<protocol, typename Ordered::method>;

  LINEAGE_DETAIL_INLINE static constexpr auto run_method(state const* methods, Holders const&... held) -> own_result {
    if constexpr (is_flipped<Ordered>) {
      return detail::flip<Ordered, own_result>(methods, run_unflipped(methods, held...));
    } else {
      return run_unflipped(methods, held...);
    }
  }

  LINEAGE_DETAIL_INLINE static constexpr auto run_unflipped(state const* methods, Holders const&... held)
      -> own_result {
    if constexpr (takes_next) {
      return invoker::template run<next_call<call>>(methods, held..., next_call<call>(methods, held...));
    } else {
      return invoker::template run<>(methods, held...);
    }
  }
};

}  // namespace lineage::detail
