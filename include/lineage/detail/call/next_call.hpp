// The object that a method gets as `auto next`.
#pragma once

#include <lineage/detail/call/continuation.hpp>
#include <lineage/detail/call/flip.hpp>
#include <lineage/detail/call/hand_over.hpp>

namespace lineage::detail {

/// The code of a chain as `next` runs it. If the calling method runs swapped, the code is wrapped in that method's flip
/// or mirror.
template <class Continuation, class Chain = typename Continuation::rest, class Context = typename Continuation::context>
using continued_by =
    seen_through<Context, typename Continuation::caller::flip,
                 later_method<Context, Chain, typename Continuation::classes>, typename Context::result, false>;

/// The same for `next(others...)`.
template <class Continuation, class Context = typename Continuation::context>
using continued_with_others =
    seen_through<Context, typename Continuation::caller::flip,
                 following_method<Context, typename Continuation::rest, typename Continuation::classes,
                                  replaces_all_rvalues<typename Context::signature::input_list>>,
                 typename Context::result, false>;

/// The mistake in calling `next` with this continuation, or void. `Replaces` is true if the call passes new arguments.
template <class Continuation, class Culprit, bool Replaces>
using next_mistake = if_<std::is_same_v<typename Continuation::rest, chain_end<true>>, mistake::unguarded_next<Culprit>,
                         if_<Replaces ? Continuation::caller::consumes_dispatched : Continuation::caller::consumes,
                             mistake::argument_moved_too_early<Culprit>, void>>;

/// The base of next_call, with nearly all its members. `Name` is a continuation's nickname. `Specializers` are the
/// calling method's, and are empty unless an error may need them, so that all the methods with one continuation share
/// this class.
template <class Name, class Specializers, class Others = typename meaning_of<Name>::context::signature::other_arguments>
struct next_operators;

template <class Name, class Specializers, class... Others>
struct next_operators<Name, Specializers, mp_list<Others...>> : some_next {
  using lineage_continuation = meaning_of<Name>;
  using lineage_context = typename lineage_continuation::context;
  using lineage_erased = next_method_for<typename lineage_context::signature>;
  using lineage_shared = next_operators;
  using result_type = typename lineage_context::result;

  /// A copy of the frame where a coroutine may keep `next`, and otherwise a reference. An open generic's `next` cannot
  /// outlive its method, and GCC would stall on the copy.
  if_<lineage_context::signature::policy::allows_coroutines, typename lineage_context::frame,
      typename lineage_context::frame const&>
      lineage_frame;

  // NOLINTNEXTLINE(google-explicit-constructor)
  LINEAGE_DETAIL_DELIVERY constexpr next_operators(typename lineage_context::frame const& frame) noexcept
      : lineage_frame(frame) {}

  constexpr explicit operator bool() const noexcept { return !at_end<typename lineage_continuation::rest>; }

  LINEAGE_DETAIL_PER_BINARY LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()() const -> result_type {
    static_assert(detail::report(blame<next_mistake<lineage_continuation, culprit_with<Specializers>, false>>));
    return continued_by<lineage_continuation>::run(lineage_frame);
  }

  // The parameter types are not deduced, so that a conversion makes its temporary in the caller's expression.
  template <bool Replaces = true>
    requires(sizeof...(Others) != 0)
  LINEAGE_DETAIL_PER_BINARY LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()(Others... others) const
      -> result_type {
    static_assert(detail::report(blame<next_mistake<lineage_continuation, culprit_with<Specializers>, Replaces>>));
    return detail::run_replaced<lineage_context, continued_with_others<lineage_continuation>>(lineage_frame, others...);
  }
};

template <class Name, class Specializers, class Continuation = meaning_of<Name>>
using next_base LINEAGE_DETAIL_NO_DEBUG =
    next_operators<Name,
                   if_<std::is_same_v<typename Continuation::rest, chain_end<true>> || Continuation::caller::consumes,
                       Specializers, mp_list<>>>;

/// The type of `next`. It is instantiated for each method that takes `next`, so it is kept small.
template <class Name, class Specializers>
struct next_call : next_base<Name, Specializers> {
  using next_base<Name, Specializers>::operator();

  template <class First, class... More>
    requires(!are_arguments_for<typename next_call::lineage_context::signature::other_arguments, First, More...>)
  constexpr auto operator()(First&& /*first*/, More&&... /*more*/) const -> typename next_call::result_type {
    using misuse = mistake::wrong_next_arguments<
        culprit_with<Specializers>,
        boost::mp11::mp_rename<typename next_call::lineage_context::signature::other_arguments, mistake::arguments>>;
    static_assert(detail::report(blame<if_<never<First>, void, misuse>>));
    unreachable();
  }
};

/// The functions behind a next_method. A missing next method cannot be found at compile time here, so calling it raises
/// no_next_method.
template <class Next, class R, class... Others>
struct LINEAGE_DETAIL_PER_BINARY erased_next {
  static constexpr auto same(some_next const& next) -> R {
    return continued_by<typename Next::lineage_continuation>::run(static_cast<Next const&>(next).lineage_frame);
  }

  static constexpr auto replaced(some_next const& next, Others&&... others) -> R {
    return detail::run_replaced<typename Next::lineage_context,
                                continued_with_others<typename Next::lineage_continuation>>(
        static_cast<Next const&>(next).lineage_frame, others...);
  }

  static constexpr next_operations<R, Others...> operations{!at_end<typename Next::lineage_continuation::rest>, &same,
                                                            &replaced};
};

}  // namespace lineage::detail
