// Mistakes in a specialization of lineage::kinds.
#pragma once

#include <lineage/detail/mistake/report.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::mistake {

template <class Root>
struct malformed_kinds {
  static_assert(
      detail::never<Root>,
      LINEAGE_DETAIL_SAY(
          "lineage: a specialization of kinds is malformed; it needs a static of(Root const&) that returns an "
          "integer or enumerator, and cases, an mp_list of lineage::kind, kind_range and otherwise.",
          "The root is %.", Root));
};

template <class Class, class Root>
struct kind_outside_root {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: a case of kinds names a class that the hierarchy does not place under the root; declare it "
          "as a subclass, or remove the case.",
          "Here % is not under %.", Class, Root));
};

template <class Class>
struct kind_does_not_fit {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: a case of kinds has a value that the kind field cannot hold; correct the value or the type "
          "that of() returns.",
          "The case is for %.", Class));
};

template <class First, class Second>
struct kind_given_twice {
  static_assert(detail::never<First>,
                LINEAGE_DETAIL_SAY("lineage: one kind value is given to two classes; give each class values of its "
                                   "own, with no ranges that overlap, and at most one otherwise.",
                                   "The classes are % and %.", First, Second));
};

template <class Class>
struct class_without_kind {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: a concrete class has no kind value; add a lineage::kind<value, class> to "
                                   "cases. If its objects share a superclass's value, let of() return a new one for "
                                   "them. Declare it abstract only if it has no objects of its own.",
                                   "The class is %.", Class));
};

template <class Class, class Base>
struct kind_behind_virtual_base {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: a kind field cannot locate a class from its virtual base; give the base a virtual function "
          "(with RTTI on), or use lineage::tagged.",
          "Here % derives virtually from %.", Class, Base));
};

template <class Class>
struct kind_range_is_empty {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: a kind_range ends before it starts; give the lower value first.",
                                   "The range is for %.", Class));
};

template <class Class, class Object>
struct kind_object_conflicts {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: a case gives a C++ class to a class that has one already; give it the "
                                   "same Object in every case, and do not derive it from the root in C++.",
                                   "Here % is given %.", Class, Object));
};

template <class Class>
struct kind_has_several_ancestors {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: a case of kinds names an unlisted class with no single most specific "
                                   "ancestor in the hierarchy; add a class_<...> for it.",
                                   "The class is %.", Class));
};

}  // namespace lineage::mistake
LINEAGE_DETAIL_QUIET_END
