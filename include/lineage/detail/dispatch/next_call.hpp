// The object that a method gets as `auto next`.
#pragma once

#include <lineage/detail/dispatch/invocation.hpp>

namespace lineage::detail {

template <class Call, class Holders = typename Call::protocol::holders, class Positions = indices<length_of<Holders>>,
          class Others = typename Call::protocol::other_arguments>
class next_call;

/// `Call` is the step that runs the method; see call.hpp.
template <class Call, class... Holders, int... Is, class... Others>
class next_call<Call, mp_list<Holders...>, ints<Is...>, mp_list<Others...>> : some_next {
  using protocol = typename Call::protocol;
  using state = typename Call::state;

 public:
  using result_type = typename protocol::result;
  using caller = Call;

  LINEAGE_DETAIL_INLINE constexpr explicit next_call(state const* methods, Holders const&... held) noexcept
      : methods_(methods), held_{{held}...} {}

  constexpr explicit operator bool() const noexcept { return Call::has_rest; }

  template <class... Args>
  LINEAGE_DETAIL_INLINE constexpr auto operator()(Args&&... args) const -> result_type {
    using misuse = typename decltype(check<Args...>())::type;
    static_assert(detail::report(blame<misuse>));
    if constexpr (!is_void<misuse>) {
      unreachable();
    } else if constexpr (sizeof...(Args) == 0) {
      return resume<typename Call::rest>();
    } else {
      return replace(std::forward<Args>(args)...);
    }
  }

  template <class Signature>
    requires std::is_same_v<next_method<Signature>, next_method_for<protocol>>
  constexpr operator next_method<Signature>() const noexcept {  // NOLINT(google-explicit-constructor)
    return {*this, erased::operations};
  }

  /// Runs a step with the same arguments.
  template <class Step>
  LINEAGE_DETAIL_INLINE constexpr auto resume() const -> result_type {
    return run<Step>(detail::value_at<Is>(held_)...);
  }

 private:
  state const* methods_;
  store<cell<Is, Holders>...> held_;

  template <class... Args>
  static constexpr auto are_others() -> bool {
    if constexpr (sizeof...(Args) == sizeof...(Others)) {
      return (converts<Args, Others> && ...);
    } else {
      return sizeof...(Args) == 0;
    }
  }

  template <class... Args>
  static constexpr auto check() {
    if constexpr (Call::must_guard_next) {
      return verdict<mistake::unguarded_next<typename Call::label>>{};
    } else if constexpr (!are_others<Args...>()) {
      return verdict<mistake::wrong_next_arguments<typename Call::label, mistake::arguments<Args...>>>{};
    } else if constexpr (Call::invoker::consumes(sizeof...(Args) != 0)) {
      return verdict<mistake::argument_moved_too_early<typename Call::label>>{};
    } else {
      return no_mistake{};
    }
  }

  template <class Step>
  LINEAGE_DETAIL_INLINE constexpr auto run(Holders const&... held) const -> result_type {
    if constexpr (is_flipped<typename Call::ordered_method>) {
      return detail::flip<typename Call::ordered_method, result_type>(methods_, Step::run(methods_, held...));
    } else {
      return Step::run(methods_, held...);
    }
  }

  template <int I, class Holder>
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto holder_at(
      [[maybe_unused]] bool&& flag, [[maybe_unused]] std::remove_reference_t<Others>&... others) const noexcept
      -> Holder {
    if constexpr (Holder::is_dispatched) {
      return detail::value_at<I>(held_);
    } else {
      return Holder::hold(detail::nth<I - protocol::dispatched_before(I)>(others...), static_cast<bool&&>(flag));
    }
  }

  LINEAGE_DETAIL_INLINE constexpr auto replace(Others... others) const -> result_type {
    return run<typename Call::rest>(holder_at<Is, Holders>(false, others...)...);
  }

  struct erased {
    static constexpr auto same(some_next const& self) -> result_type {
      return static_cast<next_call const&>(self).template resume<typename Call::rest>();
    }

    static constexpr auto replaced(some_next const& self, Others&&... others) -> result_type {
      return static_cast<next_call const&>(self).replace(std::forward<Others>(others)...);
    }

    static constexpr next_operations<result_type, Others...> operations{Call::has_rest, &same, &replaced};
  };
};

}  // namespace lineage::detail
