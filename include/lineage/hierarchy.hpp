// Declaring a hierarchy, and asking about it at compile time.
#pragma once

#include <lineage/declarations.hpp>
#include <lineage/detail/hierarchy/queries.hpp>

namespace lineage {

/// Lists the classes that generics can tell apart, and the superclasses of each. `Rules` is `c3`, `clos` or
/// `objectclass`. Derive a struct from it, so that it is checked there, and has a short name in messages.
///
///   struct shapes : hierarchy<c3, abstract<shape>, class_<circle, shape>, class_<box, shape>> {};
template <class Rules, class... Declarations>
struct hierarchy {
  using lineage_description = detail::describe<Rules, Declarations...>;

 private:
  using lineage_mistake = typename detail::hierarchy_verdict<Rules, typename lineage_description::declarations>::type;
  static_assert(detail::report(detail::blame<lineage_mistake>));
};

/// Tells whether a hierarchy with these rules and declarations would compile.
///
///   static_assert(!lineage::is_consistent_v<c3, class_<circle, box>, class_<box, circle>>);
template <class Rules, class... Declarations>
inline constexpr bool is_consistent_v = detail::describe<Rules, Declarations...>::sound;

/// Lists the classes of the hierarchy `H`, in the order of declaration.
///
///   static_assert(std::is_same_v<lineage::classes_t<shapes>, mp_list<shape, circle, box>>);
template <detail::a_hierarchy H>
using classes_t = typename detail::all_classes<H>::type;

/// Is the class precedence list of `T`, which starts with `T`.
///
///   static_assert(std::is_same_v<lineage::cpl_t<shapes, circle>, mp_list<circle, shape>>);
template <detail::a_hierarchy H, class T>
using cpl_t = detail::ask<detail::listed_from, H, T>;

/// Lists the direct superclasses of `T`, in their declared order.
///
///   static_assert(std::is_same_v<lineage::direct_supers_t<shapes, circle>, mp_list<shape>>);
template <detail::a_hierarchy H, class T>
using direct_supers_t = detail::ask<detail::supers_of, H, T>;

/// Lists `T` and all its subclasses, in the order of declaration.
///
///   static_assert(std::is_same_v<lineage::subclasses_t<shapes, shape>, mp_list<shape, circle, box>>);
template <detail::a_hierarchy H, class T>
using subclasses_t = detail::ask<detail::subclasses_of, H, T>;

/// Tells whether `Sub` is `Super`, or a direct or indirect subclass of `Super`.
///
///   static_assert(lineage::is_subclass_v<shapes, circle, shape>);
template <detail::a_hierarchy H, class Sub, class Super>
inline constexpr bool is_subclass_v = detail::subclass_query<H, Sub, Super>::value;

}  // namespace lineage
