// The answers of the public queries about a hierarchy, each with its check.
#pragma once

#include <lineage/detail/hierarchy/model.hpp>

namespace lineage::detail {

template <class H, class T>
struct unlisted {
  static_assert(detail::report(blame<lookup_mistake<H, T>>));
  using type = mp_list<T>;
};

template <class H, int Id>
struct supers_of {
  using type = typename declaration<type_at<typename model<H>::declarations, Id>>::supers;
};

template <class H, int Id>
struct subclasses_of : gather<typename model<H>::classes, typename ints_in<subclass_ids<H, Id>>::type> {};

template <class H, class T>
inline constexpr int id_if_sound = none;

template <sound_hierarchy H, class T>
inline constexpr int id_if_sound<H, T> = class_id<H, T>;

template <template <class, int> class Query, class H, class T>
using ask = typename if_<id_if_sound<H, T> != none, Query<H, id_if_sound<H, T>>, unlisted<H, T>>::type;

template <class H>
struct all_classes {
  using type = mp_list<>;
};

template <sound_hierarchy H>
struct all_classes<H> {
  using type = typename model<H>::classes;
};

template <class H, class Sub, class Super>
struct subclass_query : std::bool_constant<declared_subclass<H, Sub, Super>> {
  static_assert(detail::report(blame<first_non_void<lookup_mistake<H, Sub>, lookup_mistake<H, Super>>>));
};

template <class H, class T>
struct checked_class_id : int_<0> {
  static_assert(detail::report(blame<lookup_mistake<H, T>>));
};

template <class H, class T>
  requires listed_in<H, T>
struct checked_class_id<H, T> : int_<class_id<H, T>> {};

}  // namespace lineage::detail
