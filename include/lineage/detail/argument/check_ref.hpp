// The checks for making and dereferencing a lineage::ref.
#pragma once

#include <lineage/detail/argument/form.hpp>

namespace lineage {
template <class H, class T>
class ref;
}

namespace lineage::detail {

template <class T>
inline constexpr bool is_ref = false;

template <class H, class T>
inline constexpr bool is_ref<ref<H, T>> = true;

/// Whether a ref to To can refer to a From. C++ inheritance is tested before the hierarchy, so that a class can hold
/// and copy refs while the hierarchy is still incomplete.
template <class H, class From, class To>
concept refers_as = !is_ref<std::remove_cv_t<From>> && (std::is_const_v<To> || !std::is_const_v<From>) &&
                    (derives<From, To> || declared_subclass<H, listed_class_t<H, From>, std::remove_cv_t<To>>);

template <class H, class T>
using ref_domain = carried_domain<H, std::remove_cv_t<T>>;

template <class H, class T>
using ref_mistake = root_mistake<H, std::remove_cv_t<T>>;

/// The check for making a ref to T from an object whose static type is the listed class From.
template <class H, class T, class From>
constexpr auto check_referent() {
  if constexpr (!is_void<ref_mistake<H, T>>) {
    return verdict<ref_mistake<H, T>>{};
  } else if constexpr (!is_void<ref_mistake<H, From>>) {
    return verdict<ref_mistake<H, From>>{};
  } else if constexpr (has_source<H, From>) {
    return verdict<form_mistake<H, From&>>{};
  } else if constexpr (!is_concrete<H, From>(class_id<H, From>)) {
    return verdict<mistake::no_source_of_tags<From>>{};
  } else {
    return no_mistake{};
  }
}

template <class H, class T>
constexpr auto check_dereference() {
  if constexpr (!is_void<ref_mistake<H, T>>) {
    return verdict<ref_mistake<H, T>>{};
  } else if constexpr (constexpr int found = subtree<H, T>::facts.first_not_derived; found != none) {
    return verdict<base_mistake<object_at<H, T, found>, T>>{};
  } else {
    return no_mistake{};
  }
}

}  // namespace lineage::detail
