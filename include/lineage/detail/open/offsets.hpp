// Finds the subobject that a method of an open generic takes, where a static_cast cannot reach it. The exact class may
// be one that the method has never heard of, so RTTI finds the way once for each dynamic type.
#pragma once

#include <lineage/detail/open/policy.hpp>

#include <cstdint>

namespace lineage::detail {

/// The number of the class that a parameter converts its object to, or none.
template <class Parameter>
inline constexpr int target_id = none;

template <class Parameter>
  requires(Parameter::input::is_dispatched && !is_void<typename Parameter::target>)
inline constexpr int target_id<Parameter> =
    class_id<typename Parameter::input::domain::hierarchy, typename Parameter::target>;

#if LINEAGE_DETAIL_RTTI

/// The distance from an object to what a cast has found, under a key; or no_key.
inline auto offset_to(void const* object, void const* found, unsigned key) noexcept -> place {
  if (found == nullptr || !fits_int(bytes_between(object, found))) return {no_key, 0};
  return {key, static_cast<int>(bytes_between(object, found))};
}

#if LINEAGE_DETAIL_VTABLE_KEY

/// A query for cache_view.hpp: the distance from an object to its T. That is often a virtual base, whose place only the
/// whole object's vtable pointer decides. So that is the key, and the answer's `mark` says which subobject asked for
/// which class. A failed search has no mark, and so is never cached.
template <class T, class Root>
struct offset_query {
  static constexpr int class_bits = 13;
  static_assert(max_classes + 1 < (1 << class_bits) - 1);

  std::size_t key;
  Root const* object;
  std::size_t spread;
  std::uint64_t mark;

  LINEAGE_DETAIL_INLINE static inline auto about(Root const* object, unsigned cls) noexcept -> offset_query {
    std::ptrdiff_t const to_whole = offset_to_whole(object);
    std::size_t const key = vtable_key(whole_of(object));
    // The home depends on the object's own vtable pointer, which is at hand sooner than the key.
    return {key, object, vtable_key(object) - key + std::size_t{cls} * 65 * home_step,
            cls - (static_cast<std::uint64_t>(to_whole) << class_bits)};
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto salt() const noexcept -> std::size_t { return spread; }

  /// The mark of a subobject that lies very far into its object fits no answer, so that is searched for at each call.
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto pattern() const noexcept -> answer_pattern {
    return {{~0U, 0}, mark, 0};
  }

  [[nodiscard]] auto search() const noexcept -> place {
    return detail::offset_to(object, detail::cast_by_rtti<T>(object), static_cast<unsigned>(mark));
  }
};

#endif

/// Whether a static_cast cannot reach the target of a parameter.
template <class Parameter>
concept needs_lookup = dynamic_input<typename Parameter::input> && target_id<Parameter> != none &&
                       !casts_down<typename Parameter::input::domain::root, typename Parameter::target>;

/// Sets the offset by which `narrow` finds the parameter's target in the object. With `Quick`, it gives up and returns
/// false unless the cache has the answer in the first place that it looks.
template <bool Quick, class Context, needs_lookup Parameter>
LINEAGE_DETAIL_INLINE inline auto find_offset(typename Context::frame& frame) -> bool {
  using input = typename Parameter::input;
  using root = typename input::domain::root;
  constexpr int axis = Context::signature::positions::dispatched_before(input::position);
  auto& found = static_cast<typename input::holder&>(frame).found;
  auto const target = static_cast<unsigned>(frame.state.at->method()->targets[axis]);
  if constexpr (!Quick && Context::arguments::may_be_changed) {
    if (!input::intact(frame)) Context::failure_path::template raise<Context, failure::argument_changed>(frame);
  }
  place answer{};
#if LINEAGE_DETAIL_VTABLE_KEY
  auto const asked = offset_query<typename Parameter::target, root>::about(found.object, target);
  auto const cache = frame.state.chains->offsets.template view<cache_size_for(0)>(0);
  if constexpr (Quick) {
    if (!cache.find_at_home(asked, answer)) return false;
    found.offset = answer.offset;
    return true;
  }
  answer = cache.find(asked);
#else
  answer =
      detail::offset_to(found.object, detail::cast_by_rtti<typename Parameter::target, root>(found.object), target);
#endif
  if (answer.key == no_key) Context::failure_path::template raise<Context, failure::unknown_class>(frame);
  found.offset = answer.offset;
  return true;
}

#else

template <class Parameter>
concept needs_lookup = false;

#endif

template <bool Quick, class Context, class Parameter>
  requires(!needs_lookup<Parameter>)
LINEAGE_DETAIL_INLINE inline auto find_offset(typename Context::frame& /*frame*/) noexcept -> bool {
  return true;
}

}  // namespace lineage::detail
