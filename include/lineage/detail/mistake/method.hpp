// Mistakes in one method.
#pragma once

#include <lineage/detail/mistake/report.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::mistake {

template <class Method>
struct unreadable_method {
  static_assert(detail::never<Method>,
                LINEAGE_DETAIL_SAY(
                    "lineage: a method's parameters cannot be read; give it one call operator with one plain "
                    "parameter for each in the signature, after an optional auto next, or wrap it in lineage::on<...>. "
                    "For any class, write lineage::anything and not auto. To end in auto&&..., a class must not be "
                    "final. An earlier error in its body can also cause this.",
                    "The method is %.", Method));
};

template <class Method>
struct conflicting_wrappers {
  static_assert(
      detail::never<Method>,
      LINEAGE_DETAIL_SAY("lineage: a method is wrapped in ways that conflict; use one of on and on_same, symmetric, "
                         "recursive, at_priority and one of before, after and "
                         "around at most once each, on single methods only, and never on_same with symmetric.",
                         "The method is %.", Method));
};

template <class Method>
struct tail_takes_dispatched {
  static_assert(
      detail::never<Method>,
      LINEAGE_DETAIL_SAY("lineage: a method's auto&&... would take a dispatched argument; name each parameter "
                         "up to the last virtual_, as lineage::anything if it does not matter.",
                         "The method is %.", Method));
};

template <class Method>
struct wrong_arity {
  static_assert(detail::never<Method>,
                LINEAGE_DETAIL_SAY(
                    "lineage: a method has the wrong number of parameters; give it one for each in the signature, and "
                    "give on<...> one class for each virtual_.",
                    "The method is %.", Method));
};

template <class Parameter, class Argument>
struct wrong_constness {
  static_assert(
      detail::never<Parameter>,
      LINEAGE_DETAIL_SAY(
          "lineage: a method's parameter drops const, or does not bind to its argument; match the constness and"
          " reference kind of the signature.",
          "Here % cannot take %.", Parameter, Argument));
};

template <class Parameter, class Argument>
struct wrong_parameter {
  static_assert(detail::never<Parameter>,
                LINEAGE_DETAIL_SAY(
                    "lineage: a method's parameter has the wrong type; take a dispatched argument in the form that the "
                    "signature has, and any other as a type that it converts to.",
                    "Here % cannot take %.", Parameter, Argument));
};

template <class Parameter, class Argument>
struct cannot_take_ownership {
  static_assert(detail::never<Parameter>,
                LINEAGE_DETAIL_SAY(
                    "lineage: a method cannot take over this pointer; take a reference, or let the signature take the "
                    "pointer by value and give the classes virtual destructors.",
                    "Here % cannot take %.", Parameter, Argument));
};

template <class Method, class Returned, class Result>
struct wrong_return_type {
  static_assert(detail::never<Method>,
                LINEAGE_DETAIL_SAY(
                    "lineage: a method has the wrong return type; return something that converts to the signature's "
                    "result, and no temporary for a reference or a view such as string_view. A method that only throws "
                    "needs a trailing return type.",
                    "The method on % returns %, not %.", Method, Returned, Result));
};

template <class Class>
struct specializer_not_in_hierarchy {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: a method's specializer is not declared in the hierarchy; add it to a "
                                   "deduced<...>, add a class_<...> for it, or correct the parameter. The parameters "
                                   "come in the signature's order.",
                                   "The specializer is %.", Class));
};

template <class Method>
struct symmetric_needs_two {
  static_assert(
      detail::never<Method>,
      LINEAGE_DETAIL_SAY(
          "lineage: symmetric needs exactly two dispatched parameters; write each order as a method of its own.",
          "The method is %.", Method));
};

template <class Flip, class Result>
struct bad_flip {
  static_assert(
      detail::never<Flip>,
      LINEAGE_DETAIL_SAY(
          "lineage: the flip of a symmetric method must take the result and return one; correct it, or leave it"
          " out if there is no result.",
          "Here % meets %.", Flip, Result));
};

template <class Argument>
struct argument_is_never_null {
  static_assert(detail::never<Argument>,
                LINEAGE_DETAIL_SAY("lineage: a method takes std::nullptr_t, but its argument is no pointer; remove the "
                                   "method, or let the signature take a pointer.",
                                   "The argument is %.", Argument));
};

template <class Method>
struct recursive_needs_self {
  static_assert(
      detail::never<Method>,
      LINEAGE_DETAIL_SAY("lineage: a recursive method must take auto self first, then an optional next, then one plain "
                         "parameter for each in the signature; give it those, or wrap it in lineage::on<...> too. An "
                         "earlier error in its body can also cause this.",
                         "The method is %.", Method));
};

template <class Class>
struct on_same_needs_two {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: on_same needs exactly two dispatched parameters; use on<...> instead.",
                                   "The method is on %.", Class));
};

template <class Mirror, class Signature>
struct bad_mirror {
  static_assert(
      detail::never<Mirror>,
      LINEAGE_DETAIL_SAY(
          "lineage: a mirror must take auto run and the non-dispatched arguments, and return "
          "the result; correct its parameters or what it returns. An earlier error in its body can also cause this.",
          "Here % meets %.", Mirror, Signature));
};

}  // namespace lineage::mistake
LINEAGE_DETAIL_QUIET_END
