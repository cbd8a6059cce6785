// Numbers the values of a kind field for one hierarchy, and checks its cases.
#pragma once

#include <lineage/detail/source/cpp_classes.hpp>
#include <lineage/detail/source/kind_numbering.hpp>

namespace lineage::detail {

/// Whether Object belongs to another branch of Base's family. Where one specialization of kinds serves a whole family
/// of classes, Base may be any member, and so some cases name classes that do not derive from Base.
template <class Base, class Object>
concept in_other_branch = !derives<Object, Base> && has_kinds<typename cpp_class<Base, Object>::if_complete> &&
                          std::is_same_v<typename kinds<Object>::cases, typename kinds<Base>::cases>;

/// Checks one case of kinds<Base> against H.
template <class H, class Base, class T, class Object>
constexpr auto check_case() {
  if constexpr (in_other_branch<Base, Object>) {
    return no_mistake{};
  } else if constexpr (listed_in<H, T>) {
    if constexpr (!declared_subclass<H, T, Base>) {
      return verdict<mistake::kind_outside_root<T, Base>>{};
    } else if constexpr (!std::is_same_v<object_at<H, Base, class_id<H, T>>, Object> && !std::is_same_v<T, Object>) {
      return verdict<mistake::kind_object_conflicts<T, Object>>{};
    } else if constexpr (!std::is_same_v<T, Object> && derives<T, Base>) {
      return verdict<mistake::kind_object_conflicts<T, Object>>{};
    } else {
      return no_mistake{};
    }
  } else if constexpr (!derives<Object, Base>) {
    return verdict<mistake::kind_outside_root<T, Base>>{};
  } else if constexpr (!nearest_listed_base<H, Object>.single) {
    return verdict<mistake::kind_has_several_ancestors<Object>>{};
  } else {
    return no_mistake{};
  }
}

template <class H, class T, class Object>
inline constexpr int class_of_case = class_id<H, T>;

template <class H, class T, class Object>
  requires(!listed_in<H, T>)
inline constexpr int class_of_case<H, T, Object> = nearest_listed_base<H, Object>.cls;

template <class H, class Base, class... Cases>
auto check_cases(mp_list<Cases...>*)
    -> verdict<first_non_void<typename decltype(check_case<H, Base, typename kind_case<Cases>::cls,
                                                           typename kind_case<Cases>::object>())::type...>>;

template <class H, class... Cases>
constexpr auto classes_of_cases(mp_list<Cases...>* /*cases*/) -> array<int, sizeof...(Cases)> {
  return {{class_of_case<H, typename kind_case<Cases>::cls, typename kind_case<Cases>::object>...}};
}

/// The classes that the keys of kinds<Base> have in H. Its cases have passed check_cases.
template <class H, class Base>
struct kind_keys {
  using numbering = numbering_of<Base>;

  static constexpr auto classes = detail::classes_of_cases<H>(static_cast<typename numbering::case_list*>(nullptr));
  static constexpr auto of_key = numbering::classes_by_key(classes.at);

  static constexpr auto first_without_kind() -> int {
    bool has_kind[extent(model<H>::size)]{};
    for (int i = 0; i != numbering::count; ++i) {
      if (classes.at[i] != none) has_kind[classes.at[i]] = true;
    }
    for (int c = 0; c != model<H>::size; ++c) {
      if (subtree<H, Base>::facts.statuses[c] == class_status::concrete && !has_kind[c]) return c;
    }
    return none;
  }

  static constexpr auto check_values() {
    using values = decltype(numbering::template check_values<of_key.clash, of_key.clashes_with>());
    if constexpr (!is_void<typename values::type> || first_without_kind() == none) {
      return values{};
    } else {
      return verdict<mistake::class_without_kind<class_at<H, first_without_kind()>>>{};
    }
  }
};

}  // namespace lineage::detail
