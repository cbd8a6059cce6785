// The code of one method of an open generic. It is the effective_method of a closed generic, except that the rest of
// the chain is found at run time.
#pragma once

#include <lineage/detail/open/core.hpp>
#include <lineage/detail/open/offsets.hpp>

namespace lineage::detail {

/// In place of a chain: whatever follows the running method in its open_link array.
struct open_rest;

template <int... Is>
LINEAGE_DETAIL_INLINE inline void copy_links(open_link* to, open_link const* from, ints<Is...> /*places*/) noexcept {
  (to[Is].set(from[Is].resume(), open_link::continues), ...);
}

/// Stands for the link of a method that takes `next` but has no next method. The method may destroy its arguments
/// before it calls `next`, so their types are noted beforehand for the error.
template <int Arity>
struct last_link : open_link {
  array<std::type_info const*, Arity> types;
};

template <class Core>
struct open_failure {
  using stem = mp_list<open_failure>;

  template <class Context, failure Why>
  [[noreturn]] LINEAGE_DETAIL_INLINE static inline void raise(typename Context::frame const& frame) {
    std::type_info const* const* types = nullptr;
    if constexpr (Why == failure::no_next)
      types = static_cast<last_link<Context::signature::arity> const*>(frame.state.at)->types.at;
    raise_at_home(Why, frame.state, static_cast<typename Context::arguments::type const*>(&frame), types);
  }

  [[noreturn]] LINEAGE_DETAIL_COLD static void raise_at_home(failure why, open_call<Core> call, void const* held,
                                                             std::type_info const* const* types) {
    auto const* const home = static_cast<typename Core::open_home const*>(call.chains->origin.home);
    home->fail(why, call.chains->is_retired() ? nullptr : call.generic->state, held, types);
    unreachable();
  }
};

template <class Context, class Classes, bool Alone>
struct effective_method<Context, open_rest, Classes, Alone> {
  LINEAGE_DETAIL_INLINE static inline auto run(typename Context::frame const& frame) -> typename Context::result {
    using core = std::remove_cvref_t<decltype(*frame.state.generic)>;
    return core::template calls<>::resume(frame.state.at + 1, frame.state, frame);
  }
};

template <class Core, class Context, class Method, class Inputs = typename Context::signature::input_list>
struct method_code;

template <class Core, class Context, class F, class Traits, class... Parameters, class... Inputs>
struct method_code<Core, Context, method<F, Traits, Parameters...>, mp_list<Inputs...>> {
  using own = method<F, Traits, Parameters...>;
  using result = typename Traits::template result<typename Context::result>;
  using arguments = typename Context::arguments::type;
  using passed_arguments = typename Core::template calls<>::passed_arguments;

  static constexpr bool needs_store = Traits::path::has_state || (needs_lookup<Parameters> || ...);

  /// Starts a call at the first method of a chain. Unless that method takes `next`, it is also the only method that
  /// runs.
  static auto enter(open_link const* at, Core const* generic, passed_on<typename Inputs::argument>... given) -> result {
    if constexpr (LINEAGE_DETAIL_VTABLE_KEY && !needs_hold && (needs_lookup<Parameters> || ...)) {
      // As long as nothing takes the frame's address, the frame stays in registers. With GCC that nearly halves the
      // time of a call through virtual bases.
      bool moved_from = false;
      typename Context::frame frame{{Inputs::hold(given, moved_from)...},
                                    {{generic, generic->state->chains.get()}, at}};
      if ((detail::find_offset<true, Context, Parameters>(frame) && ...)) [[likely]] {
        return alone::run(frame);
      }
      return enter_slowly(at, generic, given...);
    } else if constexpr (Traits::takes_next && !needs_store && !Context::arguments::may_be_changed) {
      // With arguments that cannot change, nothing in a light chain can fail. Only a failure would read the store, so
      // the frame gets a null pointer for it.
      if (!at->starts_light_chain()) [[unlikely]] {
        return enter_slowly(at, generic, given...);
      }
      open_link own_links[max_light_chain];
      copy_links(own_links + 1, at + 1, indices<max_light_chain - 1>{});
      bool moved_from = false;
      return later_method<Context, link_for<own, mp_list<>, open_rest>, void>::run(
          typename Context::frame{{Inputs::hold(given, moved_from)...}, {{generic, nullptr}, own_links}});
    } else {
      return enter_fully(at, generic, given...);
    }
  }

  static auto resume(open_link const* at, open_call<Core> call, passed_arguments held) -> result {
    if constexpr (Traits::takes_next) {
      if (at->has_next())
        return later_method<Context, link_for<own, mp_list<>, open_rest>, void>::run(frame_at(at, call, held));
      return resume_last(at, call, held);
    } else {
      return later_method<Context, link_to_end<own>, void>::run(frame_at(at, call, held));
    }
  }

 private:
  using alone = effective_method<Context, link_to_end<own>, void, true>;

  /// Whether a call must hold the chain while this method runs. A method without `next` or state uses nothing that a
  /// change to the generic could free.
  static constexpr bool needs_hold = Traits::takes_next || Traits::path::has_state;

  LINEAGE_DETAIL_NOINLINE static auto resume_last(open_link const* at, open_call<Core> call, passed_arguments held)
      -> result {
    last_link<Context::signature::arity> last{};
    last.set_method(at->method());
    if (Context::arguments::intact(held)) last.types = Core::template calls<>::types_in(held);
    return later_method<Context, link_to_end<own>, void>::run(frame_at(&last, call, held));
  }

  LINEAGE_DETAIL_NOINLINE static auto enter_slowly(open_link const* at, Core const* generic,
                                                   passed_on<typename Inputs::argument>... given) -> result {
    return enter_fully(at, generic, given...);
  }

  LINEAGE_DETAIL_INLINE static inline auto enter_fully(open_link const* at, Core const* generic,
                                                       typename Inputs::value&... given) -> result {
    bool moved_from = false;
    arguments held{Inputs::hold(given, moved_from)...};
    open_call<Core> const call{generic, generic->state->chains.get()};
    if constexpr (!needs_hold) {
      return alone::run(frame_at(at, call, held));
    } else {
      chain_hold const hold(*call.chains, at);
      if constexpr (Traits::takes_next) {
        return resume(at, call, held);
      } else {
        return alone::run(frame_at(at, call, held));
      }
    }
  }

  LINEAGE_DETAIL_INLINE static inline auto frame_at(open_link const* at, open_call<Core> call, arguments const& held) ->
      typename Context::frame {
    typename Context::frame frame{held, {call, at}};
    (detail::find_offset<false, Context, Parameters>(frame), ...);
    return frame;
  }
};

}  // namespace lineage::detail
