// Mistakes in an open generic or its extensions.
#pragma once

#include <lineage/detail/mistake/report.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::mistake {

template <class Feature>
struct not_for_open_generics {
  static_assert(
      detail::never<Feature>,
      LINEAGE_DETAIL_SAY("lineage: an open generic cannot use strict, on or on_same, which need every class at compile "
                         "time; remove it and name the classes in the parameters, or use lineage::generic.",
                         "Here it has %.", Feature));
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
                                   "the root a virtual function in place of tagged or kinds and pass it by reference "
                                   "or pointer, or declare the class in the generic's own hierarchy.",
                                   "The class is %.", Class));
};

}  // namespace lineage::mistake
LINEAGE_DETAIL_QUIET_END
