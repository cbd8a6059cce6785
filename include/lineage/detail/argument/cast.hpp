// The checks and the code of `is` and `as`.
#pragma once

#include <lineage/detail/argument/form.hpp>

namespace lineage::detail {

/// Which keys of a domain belong to subclasses of the class numbered Id.
template <class Domain, int Id>
struct membership {
  static constexpr auto mark_keys() {
    bool marks[extent(model<typename Domain::hierarchy>::size)]{};
    model<typename Domain::hierarchy>::lists.mark_subclasses(Id, marks);
    return tabulate_keys<Domain, bool>([&](int cls) { return cls != none && marks[cls]; });
  }

  static constexpr auto flags = mark_keys();

  /// The key must be one that key_range<Domain> admits.
  LINEAGE_DETAIL_INLINE static constexpr auto contains(unsigned key) noexcept -> bool {
    return LINEAGE_DETAIL_TABLE(flags).at[key - key_range<Domain>::lowest];
  }
};

/// Whether T is written as for dynamic_cast. A pointer may also be a class of the hierarchy, as a variant's
/// alternative.
template <class H, class T>
concept written_with_declarator =
    std::is_reference_v<T> || (std::is_pointer_v<T> && !listed_in<H, std::remove_cv_t<T>> &&
                               listed_in<H, std::remove_cv_t<std::remove_pointer_t<T>>>);

/// The class that a cast to T means. After a mistake `as` returns a pointer to that, which spares the caller a second
/// error.
template <class H, class T>
using meant_class = if_<written_with_declarator<H, T>, std::remove_pointer_t<std::remove_reference_t<T>>, T>;

template <class T>
concept has_arrow = requires(T const& given) { given.operator->(); };

/// What `as` seems to return for an argument that it refuses: a pointer for a smart pointer, and else a reference.
template <class H, class T, class Object>
using refused_cast = if_<has_arrow<Object>, meant_class<H, T>*, std::add_lvalue_reference_t<meant_class<H, T>>>;

template <class H, class Argument, class T, bool Converts>
constexpr auto check_cast() {
  if constexpr (!is_void<form_mistake<H, Argument, true>>) {
    return verdict<form_mistake<H, Argument, true>>{};
  } else if constexpr (written_with_declarator<H, T>) {
    return verdict<mistake::target_is_not_a_class<T>>{};
  } else if constexpr (!listed_in<H, T>) {
    return verdict<lookup_mistake<H, T>>{};
  } else {
    return verdict<agreement_mistake<typename form<H, Argument, true>::domain, T, Converts>>{};
  }
}

template <class H, class Argument, class T, bool Converts>
using cast_mistake = typename decltype(check_cast<H, Argument, std::remove_cv_t<T>, Converts>())::type;

/// A null pointer is an instance of nothing, and no error.
template <class Form, int Id, class Object>
LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE constexpr auto is_instance(located<Object> found) -> bool {
  using domain = typename Form::domain;
  if (!key_range<domain>::admits(found.key)) [[unlikely]] {
    if (points_to_object<typename Form::traits> && found.object == nullptr) return false;
    LINEAGE_DETAIL_RAISE(raise_unknown<domain>(found.object));
  }
  return membership<domain, Id>::contains(found.key);
}

/// `pointer` if `keep` is true, or else null. It is written as a mask because GCC compiles `?:` to a branch, which is
/// mispredicted when the classes vary.
template <class Object>
LINEAGE_DETAIL_INLINE constexpr auto pointer_if(bool keep, Object* pointer) noexcept -> Object* {
  if (std::is_constant_evaluated()) return keep ? pointer : nullptr;
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  return reinterpret_cast<Object*>(reinterpret_cast<std::uintptr_t>(pointer) & (0 - std::uintptr_t{keep}));
}

template <class H, class T, class Argument, class Result, class Value>
LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE constexpr auto cast(Value& argument) -> Result* {
  if constexpr (is_void<cast_mistake<H, Argument, T, true>>) {
    using as_form = form<H, Argument, true>;
    using cls = std::remove_cv_t<T>;
    auto const found = as_form::locate(argument);
    using domain = typename as_form::domain;
    bool const matches = is_instance<as_form, class_id<H, cls>>(found);
    if constexpr (narrows_statically<domain, cls, std::remove_pointer_t<decltype(found.object)>>) {
      return static_cast<Result*>(pointer_if(matches, found.object));
    } else {
      return matches ? narrow<domain, cls>(found) : nullptr;
    }
  } else {
    return nullptr;
  }
}

template <class Pointer>
concept tagged_pointer = carries_class<argument_traits<Pointer>> && points_to_object<argument_traits<Pointer>>;

}  // namespace lineage::detail
