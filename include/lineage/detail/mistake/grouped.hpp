// Mistakes in a grouped call.
#pragma once

#include <lineage/detail/mistake/report.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::mistake {

template <class Element, class Signature>
struct call_does_not_fit {
  static_assert(
      detail::never<Element>,
      LINEAGE_DETAIL_SAY(
          "lineage: an element of a grouped call does not fit the signature; give a tuple with one argument for"
          " each parameter, or the argument itself if there is only one.",
          "Here % meets %.", Element, Signature));
};

template <class Result, class Element>
struct results_do_not_fit {
  static_assert(detail::never<Result>,
                LINEAGE_DETAIL_SAY(
                    "lineage: the result of a grouped call cannot be stored; give a range of writable elements of the "
                    "result type, or none if there is no result.",
                    "Here % meets %.", Result, Element));
};

template <class Calls, class Results>
struct results_of_wrong_size {
  static_assert(
      detail::never<Calls>,
      LINEAGE_DETAIL_SAY(
          "lineage: a grouped call needs exactly one result for each call; make the two ranges the same size.",
          "They are % and %.", Calls, Results));
};

}  // namespace lineage::mistake
LINEAGE_DETAIL_QUIET_END
