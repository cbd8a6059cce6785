// The code of one method of an open generic: the effective_method of a closed one, with a rest that is found at run
// time.
#pragma once

#include <lineage/detail/open/open_core.hpp>

namespace lineage::detail {

/// In place of a chain: whatever follows the running method in its open_link array.
struct open_rest;

struct open_failure {
  template <class Context, failure Why>
  [[noreturn]] static void raise(typename Context::frame const& frame) {
    using core = std::remove_cvref_t<decltype(*frame.state.generic)>;
    core::template calls<>::template fail<Why>(*frame.state.generic->state, frame);
  }
};

template <class Frame>
auto resume_at(open_link const* at, Frame const& frame, bool only_this) -> decltype(auto) {
  using core = std::remove_cvref_t<decltype(*frame.state.generic)>;
  return reinterpret_cast<typename core::template calls<>::resume_code>(at->method->resume)(at, frame.state.generic,
                                                                                            frame, only_this);
}

template <class Context, class Classes, bool Alone>
struct effective_method<Context, open_rest, Classes, Alone> {
  static auto run(typename Context::frame const& frame) -> typename Context::result {
    return detail::resume_at(frame.state.at + 1, frame, false);
  }
};

template <class Context, class Classes>
struct folding<Context, open_rest, Classes> {
  using result = typename Context::result;
  using operation = decltype(detail::operation_of(typename Context::options::combination_option{}));

  static auto run(result so_far, typename Context::frame const& frame, int step = 1) -> result {
    open_link const* const at = frame.state.at + step;
    auto const folded = [&]() -> result {
      return static_cast<result>(operation{}(std::move(so_far), detail::resume_at(at, frame, true)));
    };
    if (at[1].method == nullptr) return folded();
    return run(folded(), frame, step + 1);
  }
};

using offset_cache = cache_view<cache_size_for(0)>;

#if LINEAGE_DETAIL_RTTI

/// The distance from an object to its T, which has the number `cls`. A failure has no_key, and so is never accepted.
template <class T, class Root>
struct offset_question {
  std::size_t key;
  Root const* object;
  unsigned cls;

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto salt() const noexcept -> std::size_t { return std::size_t{cls} * 67; }
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto accepts(place answer) const noexcept -> bool {
    return answer.key == cls;
  }

  [[nodiscard]] auto search() const noexcept -> place {
    T const* const found = detail::cast_by_rtti<T>(object);
    if (found == nullptr || !fits_int(bytes_between(object, found))) return {no_key, 0};
    return {cls, static_cast<int>(bytes_between(object, found))};
  }
};

/// Whether a static_cast cannot reach the specializer of a parameter.
template <class Parameter>
concept needs_lookup = dynamic_slot<typename Parameter::slot> && Parameter::id >= 0 &&
                       !casts_down<typename Parameter::slot::domain::root, typename Parameter::read::specializer>;

/// Sets the offset by which `narrow` then finds it. With `Quick` it may give up, and returns whether it did not.
template <bool Quick, class Context, needs_lookup Parameter>
LINEAGE_DETAIL_INLINE inline auto find_specializer(typename Context::frame& frame, [[maybe_unused]] offset_cache cache,
                                                   int const* class_ids) -> bool {
  using slot = typename Parameter::slot;
  using question = offset_question<typename Parameter::read::specializer, typename slot::domain::root>;
  auto& found = static_cast<typename slot::holder&>(frame).found;
  auto const id = static_cast<unsigned>(class_ids[Parameter::id]);
  if constexpr (!Quick && Context::arguments::may_spoil) {
    if (!slot::intact(frame)) open_failure::raise<Context, failure::spoiled>(frame);
  }
  place answer{};
#if LINEAGE_DETAIL_VTABLE_KEY
  question const asked{vtable_key(found.object), found.object, id};
  if constexpr (Quick) {
    if (!cache.find_at_home(asked, answer)) return false;
    found.offset = answer.offset;
    return true;
  }
  answer = cache.find(asked);
#else
  answer = question{0, found.object, id}.search();
#endif
  if (answer.key == no_key) open_failure::raise<Context, failure::unknown_class>(frame);
  found.offset = answer.offset;
  return true;
}

#else

template <class Parameter>
concept needs_lookup = false;

#endif

template <bool Quick, class Context, class Parameter>
  requires(!needs_lookup<Parameter>)
LINEAGE_DETAIL_INLINE inline auto find_specializer(typename Context::frame& /*frame*/, offset_cache /*cache*/,
                                                   int const* /*class_ids*/) noexcept -> bool {
  return true;
}

template <bool Quick, class Context, class... Parameters>
LINEAGE_DETAIL_INLINE inline auto find_specializers(typename Context::frame& frame) -> bool {
  open_table const& table = *frame.state.generic->state->table;
  offset_cache const cache = table.cache<0>(Context::signature::arity);
  int const* const class_ids = frame.state.at->method->class_ids;
  return (detail::find_specializer<Quick, Context, Parameters>(frame, cache, class_ids) && ...);
}

template <class Core, class Context, class Store, class Method, class Slots = typename Context::signature::slot_list>
struct method_code;

template <class Core, class Context, class Store, class F, class Traits, class... Parameters, class... Slots>
struct method_code<Core, Context, Store, method<F, Traits, Parameters...>, mp_list<Slots...>> {
  using own = method<F, Traits, Parameters...>;
  using result = typename Context::result;
  using arguments = typename Context::arguments::type;

  static constexpr bool is_combined =
      Traits::role == qualifier::primary && !is_void<typename Context::options::combination_option>;
  static constexpr bool always_runs_rest = Traits::ignores_result || is_combined;

  /// Such a method leaves nothing for a change to pull from under it, so the call needs no guard.
  static constexpr bool is_self_contained =
      !Traits::takes_next && !Traits::ignores_result && std::is_same_v<typename Traits::path, ints<>>;

  static auto enter(open_link const* at, Core const* generic, passed_on<typename Slots::argument>... given) -> result {
    if constexpr (LINEAGE_DETAIL_VTABLE_KEY && is_self_contained && !is_combined && (needs_lookup<Parameters> || ...)) {
      // While nothing takes the frame's address, it stays in registers.
      bool spent = false;
      typename Context::frame frame{{Slots::hold(given, spent)...}, {generic, at, nullptr}};
      if (detail::find_specializers<true, Context, Parameters...>(frame)) [[likely]] {
        return effective_method<Context, link_to_end<own>, void, true>::run(frame);
      }
      return enter_slowly(at, generic, given...);
    } else {
      return enter_fully(at, generic, given...);
    }
  }

  static auto resume(open_link const* at, Core const* generic, arguments const& held, [[maybe_unused]] bool only_this)
      -> result {
    using with_rest =
        later_method<Context, if_<always_runs_rest, sequence<own, open_rest>, link_for<own, mp_list<>, open_rest>>,
                     void>;
    if constexpr (Traits::ignores_result) {
      return with_rest::run(frame_at(at, generic, held));
    } else {
      if constexpr (is_combined || Traits::takes_next) {
        if (!only_this && at[1].method != nullptr) return with_rest::run(frame_at(at, generic, held));
      }
      return later_method<Context, link_to_end<own>, void>::run(frame_at(at, generic, held));
    }
  }

 private:
  struct no_guard {
    explicit no_guard(open_state const& /*state*/) noexcept {}
  };

  LINEAGE_DETAIL_NOINLINE static auto enter_slowly(open_link const* at, Core const* generic,
                                                   passed_on<typename Slots::argument>... given) -> result {
    return enter_fully(at, generic, given...);
  }

  LINEAGE_DETAIL_INLINE static inline auto enter_fully(open_link const* at, Core const* generic,
                                                       typename Slots::value&... given) -> result {
    bool spent = false;
    arguments held{Slots::hold(given, spent)...};
    if constexpr (!Traits::takes_next && !Traits::ignores_result) {
      if (!is_combined || at[1].method == nullptr) {
        if_<is_self_contained, no_guard, call_guard> const guard(*generic->state);
        return effective_method<Context, link_to_end<own>, void, true>::run(frame_at(at, generic, held));
      }
    }
    call_guard const guard(*generic->state);
    return resume(at, generic, held, false);
  }

  LINEAGE_DETAIL_INLINE static inline auto frame_at(open_link const* at, Core const* generic, arguments const& held) ->
      typename Context::frame {
    typename Context::frame frame{held, {generic, at, static_cast<Store const*>(at->method->state)}};
    detail::find_specializers<false, Context, Parameters...>(frame);
    return frame;
  }
};

}  // namespace lineage::detail
