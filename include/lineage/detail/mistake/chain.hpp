// Mistakes in how the methods of one call work together.
#pragma once

#include <lineage/detail/mistake/report.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::mistake {

template <class Method>
struct next_not_allowed {
  static_assert(detail::never<Method>,
                LINEAGE_DETAIL_SAY(
                    "lineage: before and after methods, and primary methods under a combination, have no next method; "
                    "remove the parameter, or use around.",
                    "The method is on %.", Method));
};

template <class Parameter, class Expected>
struct wrong_next_method_type {
  static_assert(
      detail::never<Parameter>,
      LINEAGE_DETAIL_SAY("lineage: a next_method parameter has the wrong type; give it the generic's result and its "
                         "non-dispatched parameters.",
                         "Here % should be %.", Parameter, Expected));
};

template <class Method>
struct unguarded_next {
  static_assert(
      detail::never<Method>,
      LINEAGE_DETAIL_SAY("lineage: next() is called where some concrete classes have no next method; guard it with if "
                         "constexpr (next), or add a more general method.",
                         "The caller is the method on %.", Method));
};

template <class Method, class Expected>
struct wrong_next_arguments {
  static_assert(
      detail::never<Method>,
      LINEAGE_DETAIL_SAY(
          "lineage: next takes no arguments, or one for each non-dispatched parameter; pass those and no "
          "others. If the parameter is meant to call the generic again, wrap the method in lineage::recursive.",
          "For % they are %.", Method, Expected));
};

template <class Method>
struct argument_moved_too_early {
  static_assert(detail::never<Method>,
                LINEAGE_DETAIL_SAY(
                    "lineage: a method takes ownership of a move-only argument that a later method needs; take it by "
                    "reference, or hand it on with next(std::move(...)).",
                    "The method is on %.", Method));
};

template <class Method, class Arguments>
struct method_not_callable {
  static_assert(detail::never<Method>,
                LINEAGE_DETAIL_SAY(
                    "lineage: an on<...> method cannot be called with some classes that it applies to; give it a const "
                    "call operator that accepts them in the signature's form, or add a more specific method.",
                    "The method on % does not take %.", Method, Arguments));
};

template <class Method, class Classes>
struct bad_call_as {
  static_assert(
      detail::never<Method>,
      LINEAGE_DETAIL_SAY(
          "lineage: call_as needs an auto next, and for each dispatched parameter a superclass of the method's "
          "specializer, not all of them its own; correct the classes.",
          "The method on % asks for %.", Method, Classes));
};

template <class... Classes>
struct no_method_for_call_as {
  static_assert(detail::never<Classes...>,
                LINEAGE_DETAIL_SAY(
                    "lineage: call_as finds no primary method for its classes; add one, or name other superclasses.",
                    "There is none for (%).", detail::mp_list<Classes...>));
};

template <class Signature>
struct wrong_self_arguments {
  static_assert(detail::never<Signature>,
                LINEAGE_DETAIL_SAY("lineage: self has the signature of the generic; pass one argument for each "
                                   "parameter. A method takes self before next.",
                                   "The signature is %.", Signature));
};

template <class Expected>
struct wrong_run_arguments {
  static_assert(detail::never<Expected>, LINEAGE_DETAIL_SAY("lineage: the run of a mirror takes one argument for each "
                                                            "non-dispatched parameter; pass those and no others.",
                                                            "They are %.", Expected));
};

}  // namespace lineage::mistake
LINEAGE_DETAIL_QUIET_END
