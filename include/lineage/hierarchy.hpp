// Declaring a hierarchy, and asking about it at compile time.
#pragma once

#include <lineage/declarations.hpp>
#include <lineage/detail/hierarchy/queries.hpp>

namespace lineage {

/// A set of classes with their superclasses. `Rules` is `clos`, `objectclass` or `c3`. The declarations come in any
/// order, and an `mp_list` or another hierarchy among them is spliced in. Derive a struct from it: it is then checked
/// where it is defined, and that struct's name is all that appears in symbols and messages.
template <class Rules, class... Declarations>
struct hierarchy {
  using lineage_description = detail::describe<Rules, Declarations...>;

 private:
  using lineage_mistake = typename detail::hierarchy_verdict<Rules, typename lineage_description::declarations>::type;
  static_assert(detail::report(detail::blame<lineage_mistake>));
};

/// Whether `hierarchy<Rules, Declarations...>` would compile. Never an error itself.
template <class Rules, class... Declarations>
inline constexpr bool is_consistent_v = detail::describe<Rules, Declarations...>::sound;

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
