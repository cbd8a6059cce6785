// The code of one method of an open generic: the effective_method of a closed one, with a rest that is found at run
// time.
#pragma once

#include <lineage/detail/open/open_core.hpp>

#include <climits>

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
    if (at[1].method == nullptr)
      return static_cast<result>(operation{}(std::move(so_far), detail::resume_at(at, frame, true)));
    return run(static_cast<result>(operation{}(std::move(so_far), detail::resume_at(at, frame, true))), frame,
               step + 1);
  }
};

#if LINEAGE_DETAIL_RTTI

inline constexpr int no_offset = INT_MIN;

/// The distance from an object to its T, which has the number `cls`; or no_offset.
template <class T, class Root>
struct offset_question {
  std::size_t key;
  Root const* object;
  unsigned cls;

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto salt() const noexcept -> std::size_t { return cls * 67; }
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto accepts(place answer) const noexcept -> bool {
    return answer.key == cls;
  }

  [[nodiscard]] auto search() const noexcept -> place {
    T const* const found = detail::cast_by_rtti<T>(object);
    return {cls, found != nullptr && fits_int(bytes_between(object, found))
                     ? static_cast<int>(bytes_between(object, found))
                     : no_offset};
  }
};

/// Sets the offset by which `narrow` finds the specializer of one parameter, where a static_cast cannot.
template <class Context, class Parameter>
LINEAGE_DETAIL_INLINE inline void find_specializer([[maybe_unused]] typename Context::frame& frame) {
  using slot = typename Parameter::slot;
  if constexpr (dynamic_slot<slot>) {
    using cls = typename Parameter::read::specializer;
    using root = typename slot::domain::root;
    if constexpr (Parameter::id >= 0 && !casts_down<root, cls>) {
      auto& found = static_cast<typename slot::holder&>(frame).found;
      auto const id = static_cast<unsigned>(frame.state.at->method->class_ids[Parameter::id]);
      if constexpr (Context::arguments::may_spoil) {
        if (!slot::intact(frame)) open_failure::raise<Context, failure::spoiled>(frame);
      }
#if LINEAGE_DETAIL_VTABLE_KEY
      open_table const& table = *frame.state.generic->state->table;
      cache_view const cache{table.caches.data() + Context::signature::arity * (table.cache_mask + 1),
                             table.cache_mask};
      found.offset = cache.find(offset_question<cls, root>{vtable_key(found.object), found.object, id}).offset;
#else
      found.offset = offset_question<cls, root>{0, found.object, id}.search().offset;
#endif
      if (found.offset == no_offset) [[unlikely]] {
        open_failure::raise<Context, failure::unknown_class>(frame);
      }
    }
  }
}

#else

template <class Context, class Parameter>
void find_specializer(typename Context::frame& /*frame*/) noexcept {}

#endif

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

  LINEAGE_DETAIL_INLINE static inline auto frame_at(open_link const* at, Core const* generic, arguments const& held) ->
      typename Context::frame {
    typename Context::frame frame{held, {generic, at, static_cast<Store const*>(at->method->state)}};
    (detail::find_specializer<Context, Parameters>(frame), ...);
    return frame;
  }
};

}  // namespace lineage::detail
