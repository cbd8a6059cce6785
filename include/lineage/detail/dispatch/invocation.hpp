// Calls one method with the held arguments.
#pragma once

#include <lineage/detail/dispatch/failure.hpp>
#include <lineage/detail/dispatch/reading.hpp>

namespace lineage::detail {

template <class Ordered, class State>
LINEAGE_DETAIL_INLINE constexpr auto function_of([[maybe_unused]] State const* state) noexcept -> decltype(auto) {
  using function = typename Ordered::method::function_type;
  if constexpr (stateless<function>) {
    return function{};
  } else if constexpr (std::is_member_pointer_v<function>) {
    return member_call<function>{detail::follow(typename Ordered::path{}, *state).callable.function};
  } else {
    return (detail::follow(typename Ordered::path{}, *state).callable.function);
  }
}

template <class Ordered>
inline constexpr bool is_flipped = Ordered::swapped && !std::is_same_v<typename Ordered::method::flip, no_flip>;

template <class Ordered, class R, class State>
LINEAGE_DETAIL_INLINE constexpr auto flip([[maybe_unused]] State const* state, R&& result) -> R {
  using flipper = typename Ordered::method::flip;
  if constexpr (stateless<flipper>) {
    return static_cast<R>(flipper{}(std::forward<R>(result)));
  } else if constexpr (std::is_member_pointer_v<flipper>) {
    return static_cast<R>(
        member_call<flipper>{detail::follow(typename Ordered::path{}, *state).flipper}(std::forward<R>(result)));
  } else {
    return static_cast<R>(detail::follow(typename Ordered::path{}, *state).flipper(std::forward<R>(result)));
  }
}

/// `Exact` has the class at each position of the signature, or is void if no method of the chain needs them.
template <class Exact, int Position>
struct exact_at : element<Exact, Position> {};

template <int Position>
struct exact_at<void, Position> : std::type_identity<void> {};

template <class Exact, bool Lend, class... Holders, int... Sources>
auto unread_parameters(mp_list<Holders...>*, ints<Sources...>)
    -> mp_list<if_<Holders::is_dispatched, exactly<typename exact_at<Exact, Sources>::type>, unread<Lend>>...>;

template <class Context, class Ordered, class Parameters, bool Sole,
          class Sources = typename routing<typename Context::protocol, Ordered::swapped>::sources,
          class Holders = typename Context::protocol::holders>
struct invocation;

template <class Context, class Ordered, class... Parameters, bool Sole, int... Sources, class... Holders>
struct invocation<Context, Ordered, mp_list<Parameters...>, Sole, ints<Sources...>, mp_list<Holders...>> {
  using state = typename Context::state;
  using result = result_of_method<typename Context::protocol, typename Ordered::method>;

  template <int Source>
  using holder = type_at<mp_list<Holders...>, Source>;

  template <int Source, class Parameter>
  using given = decltype(std::declval<holder<Source> const&>().template pass<Parameter, Sole>());

  template <class Same = Ordered>
  using function = decltype(detail::function_of<Same>(std::declval<state const*>()));

  // `Next` is empty, or the type of the method's `next`.

  template <class... Next>
  static constexpr bool could_match = matches<std::remove_cvref_t<function<>>, Next..., given<Sources, Parameters>...>;

  template <class... Next>
  static constexpr bool callable = std::is_invocable_v<function<>, Next..., given<Sources, Parameters>...>;

  template <class... Next>
  using returned = std::invoke_result_t<function<>, Next..., given<Sources, Parameters>...>;

  static constexpr auto consumes(bool dispatched_only) -> bool {
    return !Sole && ((holder<Sources>::template consumes<Parameters>() &&
                      (holder<Sources>::is_dispatched || !dispatched_only)) ||
                     ...);
  }

  /// Never called. Deducing its type instantiates the method's body, with a short backtrace if `next` is misused there.
  template <class Next>
  static auto rehearse(state const* methods, Next next, Holders... held) {
    static_cast<void>(detail::function_of<Ordered>(methods)(
        std::move(next), detail::nth<Sources>(held...).template pass<Parameters, Sole>()...));
  }

  template <class... Next>
  LINEAGE_DETAIL_INLINE static constexpr auto run(state const* methods, Holders const&... held, Next... next)
      -> result {
    using stored_function = typename Ordered::method::function_type;
    if constexpr (std::is_pointer_v<stored_function> || std::is_member_pointer_v<stored_function>) {
      // A constant expression rejects the call by itself, and GCC's sanitizers would not let it compare.
      if (!std::is_constant_evaluated() &&
          detail::follow(typename Ordered::path{}, *methods).callable.function == nullptr) {
        failing<Context, failure::null_method>::run(methods, held...);
      }
    }
    if constexpr (!Sole) {
      if (!(held.intact() && ...)) failing<Context, failure::spoiled>::run(methods, held...);
    }
    return static_cast<result>(detail::function_of<Ordered>(methods)(
        std::move(next)..., detail::nth<Sources>(held...).template pass<Parameters, Sole>()...));
  }
};

template <class Context, class Ordered, class Exact, bool Sole, bool Lend>
using on_invocation =
    invocation<Context, Ordered,
               decltype(detail::unread_parameters<Exact, Lend>(
                   static_cast<typename routing<typename Context::protocol, Ordered::swapped>::holders*>(nullptr),
                   typename routing<typename Context::protocol, Ordered::swapped>::sources{})),
               Sole>;

/// How to call a method, and whether it takes `next`.
template <class Context, class Ordered, class Exact,
          class Parameters = typename reading_of<typename Context::protocol, Ordered>::parameters>
struct calling {
  static constexpr bool takes_next = reading_of<typename Context::protocol, Ordered>::continues;

  template <bool Sole>
  using invocation_type = invocation<Context, Ordered, Parameters, Sole>;
};

template <class Context, class Ordered, class Exact>
struct calling<Context, Ordered, Exact, void> {
  static constexpr bool takes_next = !on_invocation<Context, Ordered, Exact, true, false>::template could_match<>;

  /// A move-only argument is lent to a method that shares it, if the method can take it so.
  template <bool Sole>
  static constexpr auto lends() -> bool {
    using lending = on_invocation<Context, Ordered, Exact, Sole, true>;
    if constexpr (!on_invocation<Context, Ordered, Exact, Sole, false>::consumes(false)) {
      return false;
    } else if constexpr (takes_next) {
      return lending::template callable<next_probe<typename Context::protocol::result>>;
    } else {
      return lending::template callable<>;
    }
  }

  template <bool Sole>
  using invocation_type = on_invocation<Context, Ordered, Exact, Sole, lends<Sole>()>;
};

}  // namespace lineage::detail
