// Mistakes in an open generic or its extensions.
#pragma once

#include <lineage/detail/mistake/report.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::mistake {

template <class Feature>
struct not_for_open_generics {
  static_assert(
      detail::never<Feature>,
      LINEAGE_DETAIL_SAY("lineage: an open generic cannot use strict, on<...> with auto parameters, on_type, on_same "
                         "or call_as, which need every class at compile time; remove it and name the classes "
                         "in the parameters, or use lineage::generic, where call_as needs an auto next.",
                         "Here it has %.", Feature));
};

template <class Parameter, class Specializer>
struct parameter_needs_exact_class {
  static_assert(detail::never<Parameter>,
                LINEAGE_DETAIL_SAY("lineage: an on<...> method of an open generic does not get exact classes; take a "
                                   "declared C++ base that all the specializer's subclasses have, in the signature's "
                                   "form and constness, or the argument whole.",
                                   "Here % cannot take every %.", Parameter, Specializer));
};

template <class Class>
struct specializer_not_added {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: a method's specializer is not among the classes of this add; call "
                                   "add<Wider>, with a hierarchy Wider that splices in the generic's and declares the "
                                   "class, or correct the parameter.",
                                   "The specializer is %.", Class));
};

template <class Class, class Base>
struct base_skipped_by_generic {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY("lineage: an extension cannot put a new class above one of the generic's own; declare "
                         "that base in the generic's own hierarchy, or leave it out and give each of its "
                         "subclasses a method.",
                         "Here % derives from %.", Class, Base));
};

template <class Wider, class Culprit>
struct hierarchies_disagree {
  static_assert(detail::never<Wider>,
                LINEAGE_DETAIL_SAY("lineage: the hierarchy of an extension must have the generic's rules, and declare "
                                   "each of its classes alike; splice the generic's hierarchy into it.",
                                   "Here % differs on %.", Wider, Culprit));
};

template <class Class>
struct new_class_needs_rtti {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: an extension can add classes only where they are told apart by RTTI; give "
                                   "the root a virtual function (with RTTI on) in place of tagged or kinds, or declare "
                                   "the class in the generic's own hierarchy.",
                                   "The class is %.", Class));
};

template <class Class, class Argument>
struct argument_cannot_carry_class {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY("lineage: a ref, tag or variant can hold only the classes that it was compiled with; "
                         "let the signature take a reference or pointer to a class that is told apart by RTTI, "
                         "or declare the class in the generic's own hierarchy.",
                         "Here % would have to travel in %.", Class, Argument));
};

template <class... Classes>
struct call_as_on;

}  // namespace lineage::mistake
LINEAGE_DETAIL_QUIET_END
