// Finds the subobject that a method of an open generic takes, where a static_cast cannot reach it. The exact class may
// be one that the method has never heard of, so RTTI finds the way once for each dynamic type.
#pragma once

#include <lineage/detail/open/policy.hpp>

namespace lineage::detail {

/// The number of the class that a parameter converts its object to, or none.
template <class Parameter>
inline constexpr int target_id = none;

template <class Parameter>
  requires(Parameter::input::is_dispatched && !is_void<typename Parameter::target>)
inline constexpr int target_id<Parameter> =
    class_id<typename Parameter::input::domain::hierarchy, typename Parameter::target>;

#if LINEAGE_DETAIL_RTTI

/// A query for vtable_cache.hpp: the distance from an object to its T, whose class number is `cls`. A failed search
/// gives no_key, and so is never accepted from the cache.
template <class T, class Root>
struct offset_query {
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

/// Whether a static_cast cannot reach the target of a parameter.
template <class Parameter>
concept needs_lookup = dynamic_input<typename Parameter::input> && target_id<Parameter> != none &&
                       !casts_down<typename Parameter::input::domain::root, typename Parameter::target>;

/// Sets the offset by which `narrow` finds the parameter's target in the object. With `Quick`, it gives up and returns
/// false unless the cache has the answer in the first place that it looks.
template <bool Quick, class Context, needs_lookup Parameter>
LINEAGE_DETAIL_INLINE inline auto find_offset(typename Context::frame& frame) -> bool {
  using input = typename Parameter::input;
  using query = offset_query<typename Parameter::target, typename input::domain::root>;
  constexpr int axis = Context::signature::positions::dispatched_before(input::position);
  auto& found = static_cast<typename input::holder&>(frame).found;
  auto const target = static_cast<unsigned>(frame.state.at->method()->targets[axis]);
  if constexpr (!Quick && Context::arguments::may_be_changed) {
    if (!input::intact(frame)) Context::failure_path::template raise<Context, failure::argument_changed>(frame);
  }
  place answer{};
#if LINEAGE_DETAIL_VTABLE_KEY
  query const asked{vtable_key(found.object), found.object, target};
  auto const cache = frame.state.chains->offsets.template view<cache_size_for(0)>(0);
  if constexpr (Quick) {
    if (!cache.find_at_home(asked, answer)) return false;
    found.offset = answer.offset;
    return true;
  }
  answer = cache.find(asked);
#else
  answer = query{0, found.object, target}.search();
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
