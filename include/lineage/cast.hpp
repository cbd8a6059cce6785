// Asking for the class of an object, and casting by it.
#pragma once

#include <lineage/detail/argument/cast.hpp>
#include <lineage/tag.hpp>

namespace lineage {

/// The class of an object, or of what a pointer, `ref` or variant holds. Raises `unknown_class` if it has none.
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

/// Whether the class of an object, or of what a pointer, `ref`, variant or tag holds, is T or a subclass. False for a
/// null pointer; raises `unknown_class` for an object with no class. Constant time.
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

/// The T in the object, or in the variant, if its class is T or a subclass; else null. Casts sideways too.
/// Raises `unknown_class` for an object with no class. Constant time.
template <detail::a_hierarchy H, class T, class Object>
[[nodiscard]] LINEAGE_DETAIL_PER_MODE constexpr auto as(Object* pointer) -> detail::const_like<Object, T>* {
  static_assert(detail::report(detail::blame<detail::cast_mistake<H, Object*, T, true>>));
  return detail::cast<H, T, Object*, detail::const_like<Object, T>>(pointer);
}

/// The same for a `ref`.
template <detail::a_hierarchy H, class T, detail::tagged_pointer Ref>
[[nodiscard]] LINEAGE_DETAIL_PER_MODE constexpr auto as(Ref const& pointer)
    -> detail::const_like<typename argument_traits<Ref>::object_type, T>* {
  static_assert(detail::report(detail::blame<detail::cast_mistake<H, Ref, T, true>>));
  return detail::cast<H, T, Ref, detail::const_like<typename argument_traits<Ref>::object_type, T>>(pointer);
}

/// Makes every RTTI cache of the calling executable or shared library check its answers again. Call it before unloading
/// a library whose objects were dispatched on, once they are gone. Other threads may be calling meanwhile.
LINEAGE_DETAIL_PER_BINARY inline void forget_types() noexcept { detail::caches_of_this_binary.doubt_all(); }

}  // namespace lineage
