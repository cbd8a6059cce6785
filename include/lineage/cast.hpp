// Asking for the class of an object, and casting by it.
#pragma once

#include <lineage/detail/argument/cast.hpp>
#include <lineage/detail/rtti/forget_types.hpp>
#include <lineage/tag.hpp>

namespace lineage {

/// Returns the tag of an object's run-time class. It also looks inside a pointer, a `ref` or a variant. Raises
/// `unknown_class` if there is no class.
///
///   lineage::tag_of<shapes>(some_shape).name()
template <detail::a_hierarchy H, class Object>
[[nodiscard]] LINEAGE_DETAIL_PER_MODE constexpr auto tag_of(Object const& object) -> tag<H> {
  using mistake = detail::form_mistake<H, Object const&, true>;
  static_assert(detail::report(detail::blame<mistake>));
  if constexpr (detail::is_void<mistake>) {
    using form = detail::form<H, Object const&, true>;
    using domain = typename form::domain;
    return detail::tag_maker::make<H>(
        detail::key_range<domain>::class_of(detail::known<domain>(form::locate(object)).key));
  } else {
    return detail::tag_maker::make<H>(0);
  }
}

/// Tells, in constant time, whether an object's run-time class is `T` or a subclass of `T`. False for a null pointer.
/// Raises `unknown_class` for an object with no class.
///
///   lineage::is<shapes, circle>(some_shape)
template <detail::a_hierarchy H, class T, class Object>
[[nodiscard]] LINEAGE_DETAIL_PER_MODE constexpr auto is(Object const& object) -> bool {
  using mistake = detail::cast_mistake<H, Object const&, T, false>;
  static_assert(detail::report(detail::blame<mistake>));
  if constexpr (detail::is_void<mistake>) {
    using form = detail::form<H, Object const&, true>;
    return detail::is_instance<form, detail::class_id<H, std::remove_cv_t<T>>>(form::locate(object));
  } else {
    return false;
  }
}

/// Casts a pointer to `T*` in constant time, or returns null if the object is not a `T`. Raises `unknown_class` for an
/// object with no class.
///
///   lineage::as<shapes, circle>(&some_shape)->radius
template <detail::a_hierarchy H, class T, class Object>
[[nodiscard]] LINEAGE_DETAIL_PER_MODE constexpr auto as(Object* pointer)
    -> detail::const_like<Object, detail::meant_class<H, T>>* {
  static_assert(detail::report(detail::blame<detail::cast_mistake<H, Object*, T, true>>));
  return detail::cast<H, T, Object*, detail::const_like<Object, detail::meant_class<H, T>>>(pointer);
}

/// The same for a `ref`.
template <detail::a_hierarchy H, class T, detail::tagged_pointer Ref>
[[nodiscard]] LINEAGE_DETAIL_PER_MODE constexpr auto as(Ref const& pointer)
    -> detail::const_like<typename argument_traits<Ref>::object_type, detail::meant_class<H, T>>* {
  static_assert(detail::report(detail::blame<detail::cast_mistake<H, Ref, T, true>>));
  return detail::cast<H, T, Ref,
                      detail::const_like<typename argument_traits<Ref>::object_type, detail::meant_class<H, T>>>(
      pointer);
}

/// Anything else is a mistake.
template <detail::a_hierarchy H, class T, class Object>
  requires(!std::is_pointer_v<std::decay_t<Object>> && !detail::tagged_pointer<Object>)
auto as(Object const& /*object*/) -> detail::refused_cast<H, T, Object> {
  static_assert(detail::report(detail::blame<mistake::cast_needs_pointer<Object>>));
  detail::unreachable();
}

}  // namespace lineage
