// Asking for the class of an object, and casting by it.
#pragma once

#include <lineage/detail/source/form.hpp>
#include <lineage/tag.hpp>

namespace lineage {

namespace detail {

/// Which keys of a domain belong to subclasses of the class numbered Id.
template <class Domain, int Id>
struct membership {
  static constexpr auto flags = [] {
    bool marks[extent(model<typename Domain::hierarchy>::size)]{};
    model<typename Domain::hierarchy>::lists.mark_subclasses(Id, marks);
    return tabulate_keys<Domain, bool>([&](int cls) { return cls != none && marks[cls]; });
  }();

  /// The key must be admitted.
  LINEAGE_DETAIL_INLINE static constexpr auto contains(unsigned key) noexcept -> bool {
    return flags.at[key - window<Domain>::lowest];
  }
};

template <class H, class Argument, class T, bool Converts>
constexpr auto check_cast() {
  if constexpr (!is_void<form_mistake<H, Argument, true>>) {
    return verdict<form_mistake<H, Argument, true>>{};
  } else if constexpr (!listed_in<H, T>) {
    return verdict<lookup_mistake<H, T>>{};
  } else {
    return check_agreement<typename form<H, Argument, true>::domain, T, Converts>();
  }
}

template <class H, class Argument, class T, bool Converts>
using cast_mistake = typename decltype(check_cast<H, Argument, std::remove_cv_t<T>, Converts>())::type;

/// A null pointer is an instance of nothing, and no error.
template <class Form, int Id, class Object>
LINEAGE_DETAIL_INLINE constexpr auto is_instance(located<Object> found) -> bool {
  using domain = typename Form::domain;
  if (!window<domain>::admits(found.key)) [[unlikely]] {
    if (points_to_object<typename Form::traits> && found.object == nullptr) return false;
    raise_unknown<domain>(found.object);
  }
  return membership<domain, Id>::contains(found.key);
}

/// The pointer, or null. Written as a mask because GCC makes a branch of `?:`, which the classes then mispredict.
template <class Object>
LINEAGE_DETAIL_INLINE constexpr auto pointer_if(bool keep, Object* pointer) noexcept -> Object* {
  if (std::is_constant_evaluated()) return keep ? pointer : nullptr;
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  return reinterpret_cast<Object*>(reinterpret_cast<std::uintptr_t>(pointer) & (0 - std::uintptr_t{keep}));
}

template <class H, class T, class Argument, class Result, class Value>
LINEAGE_DETAIL_INLINE constexpr auto cast(Value& argument) -> Result* {
  if constexpr (is_void<cast_mistake<H, Argument, T, true>>) {
    using as_form = form<H, Argument, true>;
    using cls = std::remove_cv_t<T>;
    auto const found = as_form::locate(argument);
    using domain = typename as_form::domain;
    bool const matches = is_instance<as_form, class_id<H, cls>>(found);
    if constexpr (domain::embodied && casts_down<std::remove_pointer_t<decltype(found.object)>, Result>) {
      return static_cast<Result*>(pointer_if(matches, found.object));
    } else {
      return matches ? narrow<domain, cls>(found) : nullptr;
    }
  } else {
    return nullptr;
  }
}

/// A pointer to a variant is cast by way of the variant.
template <class Object>
using cast_argument = if_<has_alternatives<traits_for<Object&>>, Object&, Object*>;

template <class Pointer>
concept tagged_pointer = carries_class<argument_traits<Pointer>> && points_to_object<argument_traits<Pointer>>;

}  // namespace detail

/// The class of an object, or of what a pointer, `ref` or variant holds. Raises `unknown_class` if it has none.
template <detail::a_hierarchy H, class Object>
[[nodiscard]] constexpr auto tag_of(Object const& object) -> tag<H> {
  using mistake = detail::form_mistake<H, Object const&, true>;
  static_assert(detail::report(detail::blame<mistake>));
  if constexpr (detail::is_void<mistake>) {
    using form = detail::form<H, Object const&, true>;
    using domain = typename form::domain;
    return detail::tag_maker::make<H>(
        detail::window<domain>::class_of(detail::known<domain>(form::locate(object)).key));
  } else {
    return detail::tag_maker::make<H>(0);
  }
}

/// Whether the class of an object, or of what a pointer, `ref`, variant or tag holds, is T or a subclass. False for a
/// null pointer; raises `unknown_class` for an object with no class. Constant time.
template <detail::a_hierarchy H, class T, class Object>
[[nodiscard]] constexpr auto is(Object const& object) -> bool {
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
[[nodiscard]] constexpr auto as(Object* pointer) -> detail::const_like<Object, T>* {
  using argument = detail::cast_argument<Object>;
  using result = detail::const_like<Object, T>;
  static_assert(detail::report(detail::blame<detail::cast_mistake<H, argument, T, true>>));
  if constexpr (std::is_pointer_v<argument>) {
    return detail::cast<H, T, argument, result>(pointer);
  } else {
    return pointer == nullptr ? nullptr : detail::cast<H, T, argument, result>(*pointer);
  }
}

/// The same for a `ref`.
template <detail::a_hierarchy H, class T, detail::tagged_pointer Ref>
[[nodiscard]] constexpr auto as(Ref const& pointer)
    -> detail::const_like<typename argument_traits<Ref>::object_type, T>* {
  static_assert(detail::report(detail::blame<detail::cast_mistake<H, Ref, T, true>>));
  return detail::cast<H, T, Ref, detail::const_like<typename argument_traits<Ref>::object_type, T>>(pointer);
}

}  // namespace lineage
