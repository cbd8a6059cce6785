// The object that a recursive method gets as `auto self`.
#pragma once

#include <lineage/detail/call/frame.hpp>
#include <lineage/detail/mistake/chain.hpp>

namespace lineage::detail {

/// `WayBack` leads to the generic, through its `run<R, Args...>(args...)`.
template <class WayBack, class Plain>
struct self_call;

template <class WayBack, class R, class... Args, bool Noexcept>
struct self_call<WayBack, R(Args...) noexcept(Noexcept)> {
  WayBack lineage_way_back;

  template <class Frame>
    requires requires(Frame frame) { frame.state; }
  LINEAGE_DETAIL_DELIVERY constexpr explicit self_call(Frame const& frame) noexcept : lineage_way_back(frame.state) {}

  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()(Args... args) const noexcept(Noexcept)
      -> R {
    return lineage_way_back.template run<R, passed_on<Args>...>(args...);
  }

  template <class... Wrong>
    requires(!are_arguments_for<mp_list<Args...>, Wrong...>)
  auto operator()(Wrong&&... /*args*/) const -> R {
    static_assert(detail::report(blame<if_<never<Wrong...>, void, mistake::wrong_self_arguments<R(Args...)>>>));
    unreachable();
  }
};

/// The `WayBack` of the stand-in `self` with which a lambda is instantiated to read its parameters. It never runs.
struct no_way_back {
  template <class R, class... Args>
  LINEAGE_DETAIL_ANYWHERE static auto run(Args... /*args*/) -> R {
    unreachable();
  }
};

/// The state of a closed generic with recursive methods. Naming the generic in the type of `self` would put all its
/// methods into the symbol of each. So the state holds a pointer to the dispatch, which optimizers see through. `Owner`
/// is one of the generic's methods. It makes the type differ between generics, so that a method which they share is
/// compiled for each, with that generic's pointer as a constant.
template <class Owner, class State, class Plain>
struct recursive_state;

template <class Owner, class State, class R, class... Args, bool Noexcept>
struct recursive_state<Owner, State, R(Args...) noexcept(Noexcept)> : State {
  R (*dispatch)(State, passed_on<Args>...);

  template <class Result, class... Passed>
  LINEAGE_DETAIL_INLINE constexpr auto run(Passed... args) const -> R {
    return dispatch(*this, args...);
  }
};

template <class State>
concept is_recursive_state = requires(State state) { state.dispatch; };

/// How a closed generic treats its arguments, `next` and `self`. An open one has a policy of its own.
struct LINEAGE_DETAIL_PER_MODE closed_policy {
  static constexpr bool allows_coroutines = true;
  static constexpr bool has_exact_classes = true;

  template <class H, class Argument>
  using form_of = form<H, Argument>;

  template <class Signature, bool Present>
  using next_probe_for = next_probe<next_method_for<Signature>, Present>;

  template <class Signature>
  using self_probe_for = self_call<no_way_back, typename Signature::plain>;

  template <class Signature, class Store>
  using state_for = method_state<Store>;

  template <class Signature, class State, class Owner>
  using recursive_state_for = recursive_state<Owner, State, typename Signature::plain>;

  template <class Signature, class State>
  using self_for = self_call<State, typename Signature::plain>;

  /// The type in which a method gets its next_call. A closed generic passes it unchanged.
  template <class Signature, class Next>
  using passed_next LINEAGE_DETAIL_NO_DEBUG = Next;

  using stem = mp_list<>;
};

}  // namespace lineage::detail
