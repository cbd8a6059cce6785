// The object that a recursive method gets as `auto self`.
#pragma once

#include <lineage/detail/call/frame.hpp>
#include <lineage/detail/mistake/chain.hpp>

namespace lineage::detail {

/// `Target` has a static `run<R, Args...>(state, args...)`. It is named here before it is complete.
template <class Target, class State, class Plain>
struct self_call;

template <class Target, class State, class R, class... Args, bool Noexcept>
struct self_call<Target, State, R(Args...) noexcept(Noexcept)> {
  LINEAGE_DETAIL_MAY_BE_EMPTY State lineage_state;

  template <class Frame>
    requires requires(Frame frame) { frame.state; }
  LINEAGE_DETAIL_INLINE constexpr explicit self_call(Frame const& frame) noexcept : lineage_state(frame.state) {}

  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_CALL_OPERATOR constexpr auto operator()(Args... args) const noexcept(Noexcept)
      -> R {
    return Target::template run<R, passed_on<Args>...>(lineage_state, args...);
  }

  template <class... Wrong>
    requires(!are_arguments_for<mp_list<Args...>, Wrong...>)
  auto operator()(Wrong&&... /*args*/) const -> R {
    static_assert(detail::report(blame<if_<never<Wrong...>, void, mistake::wrong_self_arguments<R(Args...)>>>));
    unreachable();
  }
};

/// The target of the `self` that a lambda is instantiated with when its parameters are read.
struct no_target {
  template <class R, class... Args>
  static auto run(nothing /*state*/, Args... /*args*/) -> R {
    unreachable();
  }
};

/// How a closed generic treats its arguments, `next` and `self`. An open one has a style of its own. A style is
/// in the symbol of nearly all the code of a call, which thereby differs for each mode.
struct LINEAGE_DETAIL_PER_MODE closed_style {
  static constexpr bool keeps_arguments = true;
  static constexpr bool has_exact_classes = true;

  template <class H, class Argument>
  using form_of = form<H, Argument>;

  template <class Signature, bool Present>
  using next_probe_for = next_probe<next_method_for<Signature>, Present>;

  template <class Signature>
  using self_probe_for = self_call<no_target, nothing, typename Signature::plain>;

  /// What a method gets for a next_call.
  template <class Signature, class Next>
  using passed_next = Next;

  template <class Signature, class Store>
  using state_for = method_state<Store>;

  template <class Signature, class Dispatcher, class State>
  using self_for = self_call<Dispatcher, State, typename Signature::plain>;
};

}  // namespace lineage::detail
