// The object that a method gets as `auto next`.
#pragma once

#include <lineage/detail/call/flip.hpp>
#include <lineage/detail/table/chain.hpp>

namespace lineage::detail {

/// The code of a chain; see effective_method.hpp. `Classes` are the arguments' exact classes, or void.
template <class Context, class Chain, class Classes, bool Alone>
struct effective_method;

/// For a chain that runs after another method. If sharing changes nothing, that is the same code as when it runs alone.
template <class Context, class Chain, class Classes>
using later_method = effective_method<Context, Chain, Classes, !Context::arguments::sharing_matters>;

/// The part of `next` that the methods of a generic share.
template <class Context, bool Present>
struct next_base : some_next {
  using result_type = typename Context::result;
  using lineage_erased = next_method_for<typename Context::signature>;

  /// An open generic's `next` cannot outlive its method, and GCC would stall on the copy.
  if_<Context::signature::style::keeps_arguments, typename Context::frame, typename Context::frame const&>
      lineage_frame;

  // NOLINTNEXTLINE(google-explicit-constructor)
  LINEAGE_DETAIL_INLINE constexpr next_base(typename Context::frame const& frame) noexcept : lineage_frame(frame) {}

  constexpr explicit operator bool() const noexcept { return Present; }
};

/// `Caller` is the effective_method whose method gets this object.
template <class Caller, class Others>
struct next_call;

template <class Next>
struct next_parts;

template <class Context, class F, class Traits, class... Parameters, class Hidden, class Rest, class Classes,
          bool Alone, class Others>
struct next_parts<next_call<
    effective_method<Context, link<false, method<F, Traits, Parameters...>, Hidden, Rest>, Classes, Alone>, Others>> {
  using context = Context;
  using caller = method<F, Traits, Parameters...>;
  using hidden = Hidden;
  using rest = Rest;
  using classes = Classes;

  static constexpr bool consumes = (Parameters::consumes || ...);
  static constexpr bool consumes_dispatched = ((Parameters::consumes && Parameters::slot::is_dispatched) || ...);

  /// The code of a chain as the caller sees it, which differs if the caller runs swapped.
  template <class Chain>
  using code_of = seen_through<Context, Traits, later_method<Context, Chain, Classes>, typename Context::result, false>;
};

template <class Next, bool Replaces>
constexpr auto check_next_usage() {
  using parts = next_parts<Next>;
  if constexpr (std::is_same_v<typename parts::rest, chain_end<true>>) {
    return verdict<mistake::unguarded_next<label_of<typename parts::caller>>>{};
  } else if constexpr (Replaces ? parts::consumes_dispatched : parts::consumes) {
    return verdict<mistake::argument_moved_too_early<label_of<typename parts::caller>>>{};
  } else {
    return no_mistake{};
  }
}

/// What `next()` runs, and whether it may. Many methods share this, since it does not depend on their callables.
template <class Context, class Traits, class Rest, class Classes>
struct next_code : next_base<Context, !at_end<Rest>> {
  using lineage_code =
      seen_through<Context, Traits, later_method<Context, Rest, Classes>, typename Context::result, false>;
  using next_base<Context, !at_end<Rest>>::next_base;

  static constexpr bool lineage_is_safe = !std::is_same_v<Rest, chain_end<true>> && !Context::arguments::has_move_only;
};

template <class Context, class F, class Traits, class... Parameters, class Hidden, class Rest, class Classes,
          bool Alone, class... Others>
struct next_call<effective_method<Context, link<false, method<F, Traits, Parameters...>, Hidden, Rest>, Classes, Alone>,
                 mp_list<Others...>> : next_code<Context, Traits, Rest, Classes> {
  LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()() const -> typename Context::result {
    if constexpr (!next_call::lineage_is_safe) {
      static_assert(detail::report(blame<typename decltype(check_next_usage<next_call, false>())::type>));
    }
    return next_call::lineage_code::run(this->lineage_frame);
  }

  // Not deduced, so that a conversion makes its temporary in the caller's expression.
  template <bool Replaces = true>
    requires(sizeof...(Others) != 0)
  LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()(Others... others) const -> typename Context::result {
    static_assert(detail::report(blame<typename decltype(check_next_usage<next_call, Replaces>())::type>));
    return detail::run_replaced<Context, typename next_call::lineage_code>(this->lineage_frame, others...);
  }

  template <class First, class... More>
    requires(!are_arguments_for<mp_list<Others...>, First, More...>)
  constexpr auto operator()(First&& /*first*/, More&&... /*more*/) const -> typename Context::result {
    using misuse =
        mistake::wrong_next_arguments<label_of<method<F, Traits, Parameters...>>, mistake::arguments<Others...>>;
    static_assert(detail::report(blame<if_<never<First>, void, misuse>>));
    unreachable();
  }
};

/// What a next_method calls. It cannot be checked at compile time, and raises no_next_method instead.
template <class Next, class R, class... Others>
struct erased_next {
  using parts = next_parts<Next>;
  using code = typename Next::lineage_code;

  static constexpr auto same(some_next const& next) -> R {
    return code::run(static_cast<Next const&>(next).lineage_frame);
  }

  static constexpr auto replaced(some_next const& next, Others&&... others) -> R {
    return detail::run_replaced<typename parts::context, code>(static_cast<Next const&>(next).lineage_frame, others...);
  }

  static constexpr next_operations<R, Others...> operations{!at_end<typename parts::rest>, &same, &replaced};
};

}  // namespace lineage::detail
