// Declaring a hierarchy, and asking about it at compile time.
#pragma once

#include <lineage/declarations.hpp>
#include <lineage/detail/model/model.hpp>

namespace lineage {

/// A set of classes with their superclasses. `Rules` is `clos`, `objectclass` or `c3`. The declarations come in any
/// order, and an `mp_list` among them is spliced in. Derive a struct from it: it is then checked where it is defined,
/// and that struct's name is all that appears in symbols and messages.
template <class Rules, class... Declarations>
struct hierarchy {
  using lineage_description = detail::description<Rules, detail::splice<Declarations...>>;

 private:
  using lineage_mistake = typename detail::hierarchy_verdict<Rules, typename lineage_description::declarations>::type;
  static_assert(detail::report(detail::blame<lineage_mistake>));
};

/// Whether `hierarchy<Rules, Declarations...>` would compile. Never an error itself.
template <class Rules, class... Declarations>
inline constexpr bool is_consistent_v =
    std::is_same_v<detail::hierarchy_verdict<Rules, detail::splice<Declarations...>>, detail::no_mistake>;

namespace detail {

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
struct subclasses_of : gather<typename model<H>::classes, subclass_ids<H, Id>> {};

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

}  // namespace detail

/// The classes of H as an `mp_list`, in the order of declaration.
template <detail::a_hierarchy H>
using classes_t = typename detail::all_classes<H>::type;

/// The class precedence list of T as an `mp_list`, T first.
template <detail::a_hierarchy H, class T>
using cpl_t = detail::ask<detail::listed_from, H, T>;

/// The direct superclasses of T as an `mp_list`, as declared.
template <detail::a_hierarchy H, class T>
using direct_supers_t = detail::ask<detail::supers_of, H, T>;

/// T and all its subclasses as an `mp_list`, in the order of declaration.
template <detail::a_hierarchy H, class T>
using subclasses_t = detail::ask<detail::subclasses_of, H, T>;

/// Whether Super is in the precedence list of Sub. Reflexive and transitive.
template <detail::a_hierarchy H, class Sub, class Super>
inline constexpr bool is_subclass_v = detail::subclass_query<H, Sub, Super>::value;

}  // namespace lineage
