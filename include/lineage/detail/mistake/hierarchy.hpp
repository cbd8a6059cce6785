// Mistakes in the declaration of a hierarchy.
#pragma once

#include <lineage/detail/mistake/report.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::mistake {

template <class Rules>
struct unknown_rules {
  static_assert(detail::never<Rules>,
                LINEAGE_DETAIL_SAY("lineage: the first argument of a hierarchy names its rules; write lineage::clos, "
                                   "lineage::objectclass or lineage::c3.",
                                   "Here it is %.", Rules));
};

template <class T>
struct not_a_declaration {
  static_assert(detail::never<T>,
                LINEAGE_DETAIL_SAY(
                    "lineage: a hierarchy lists only declarations; wrap each class in class_<...>, abstract<...> or "
                    "mixin<...>.",
                    "Here it lists %.", T));
};

template <class Count>
struct too_many_classes {
  static_assert(detail::never<Count>,
                LINEAGE_DETAIL_SAY("lineage: a hierarchy has more than 4096 classes; split it into several.",
                                   "Here the count is %.", Count));
};

template <class Class>
struct lists_too_long {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: the precedence lists of the classes with several superclasses have more than 120000 entries"
          " in all; split the hierarchy.",
          "The limit is reached at %.", Class));
};

template <class Class>
struct class_declared_twice {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY("lineage: a class is declared twice in the hierarchy; keep one declaration, with all of its "
                         "superclasses.",
                         "The class is %.", Class));
};

template <class Class, class Superclass>
struct undeclared_superclass {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: a superclass is not declared in the hierarchy; add it to a deduced<...>, "
                                   "or add a class_<...> or abstract<...> for it.",
                                   "Here % names %.", Class, Superclass));
};

template <class Class, class Superclass>
struct superclass_listed_twice {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: a class lists the same superclass twice; remove one of them.",
                                   "Here % repeats %.", Class, Superclass));
};

template <class... Cycle>
struct inherits_from_itself {
  static_assert(
      detail::never<Cycle...>,
      LINEAGE_DETAIL_SAY("lineage: a class inherits from itself; remove one of the superclasses that form the cycle.",
                         "The cycle is: %.", detail::mp_list<Cycle...>));
};

template <class Class, class Base, class Subclass, class... Loop>
struct base_before_subclass {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: inconsistent hierarchy: a base is listed before its own subclass; list the subclass first, "
          "or drop the base.",
          "Here % lists % before %.", Class, Base, Subclass));
};

template <class Class, class... Loop>
struct superclasses_out_of_order {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: inconsistent hierarchy: a class lists its superclasses in an order that contradicts the one"
          " it inherits; reorder its superclasses.",
          "% cannot be ordered: %.", Class, detail::mp_list<Loop...>));
};

template <class Class, class... Loop>
struct inconsistent_hierarchy {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: inconsistent hierarchy: a class inherits orders that contradict each other; make the "
          "declarations that impose them agree, or drop one of its superclasses. If C++ needs them all, let each of "
          "those declarations list an indirect ancestor as a superclass too, which settles the order.",
          "% cannot be ordered: %.", Class, detail::mp_list<Loop...>));
};

template <class T>
struct not_a_hierarchy {
  static_assert(
      detail::never<T>,
      LINEAGE_DETAIL_SAY("lineage: a hierarchy is needed here; pass a complete type that is, or derives from, "
                         "lineage::hierarchy<...>.",
                         "Here it is %.", T));
};

template <class Class>
struct class_not_in_hierarchy {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: a class is not declared in the hierarchy; add it to a deduced<...>, or add a class_<...> for it.",
          "The class is %.", Class));
};

template <class Element>
struct not_deducible {
  static_assert(detail::never<Element>,
                LINEAGE_DETAIL_SAY("lineage: deduced lists only classes and abstract<T>, without superclasses; put a "
                                   "declaration that has them beside the deduced.",
                                   "Here it lists %.", Element));
};

template <class Class>
struct incomplete_deduced_class {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: a class in deduced is incomplete, so its bases are unknown; define it "
                                   "before the hierarchy, or declare it with class_<...>.",
                                   "The class is %.", Class));
};

/// How an error names a class together with its nearest listed bases.
template <class Class, class... Bases>
struct class_with_bases;

template <class... Classes>
struct order_of_bases_unknown {
  static_assert(detail::never<Classes...>,
                LINEAGE_DETAIL_SAY("lineage: a class in deduced has several bases, and C++ does not reveal their "
                                   "order; give the order in a class_<...> or abstract<...> beside the deduced.",
                                   "Here that is %.", detail::mp_list<Classes...>));
};

template <class Count>
struct too_many_classes_to_deduce {
  static_assert(detail::never<Count>,
                LINEAGE_DETAIL_SAY("lineage: a hierarchy with deduced has more than 1024 classes; deduce them in "
                                   "smaller hierarchies and splice those, or write out the superclasses.",
                                   "Here the count is %.", Count));
};

}  // namespace lineage::mistake

#if LINEAGE_DETAIL_COMPUTED_MESSAGES
template <class Class, class... Bases>
struct lineage::detail::wording<lineage::mistake::class_with_bases<Class, Bases...>> {
  static constexpr void write(sentence& out) { write_format<Class, mp_list<Bases...>>(out, "% (derived from %)"); }
};
#endif
LINEAGE_DETAIL_QUIET_END
