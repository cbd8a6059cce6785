// Mistakes in the signature and options of a generic, and in its set of methods.
#pragma once

#include <lineage/detail/mistake/report.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::mistake {

template <class Signature>
struct bad_signature {
  static_assert(
      detail::never<Signature>,
      LINEAGE_DETAIL_SAY(
          "lineage: the signature of a generic must be a function type with a virtual_<...> parameter; mark the"
          " parameters to dispatch on.",
          "Here it is %.", Signature));
};

template <class Option>
struct unknown_option {
  static_assert(detail::never<Option>,
                LINEAGE_DETAIL_SAY(
                    "lineage: a generic has an unknown option; the options are left_to_right, right_to_left, partial, "
                    "strict, allow_dead_methods, on_error and those in lineage::combine.",
                    "The option is %.", Option));
};

template <class... Options>
struct conflicting_options {
  static_assert(
      detail::never<Options...>,
      LINEAGE_DETAIL_SAY("lineage: a generic has options that conflict; give one argument order, one on_error and one "
                         "combination, and use most_specific_last only beside a combination.",
                         "The options are %.", detail::mp_list<Options...>));
};

template <class Handler>
struct bad_error_handler {
  static_assert(detail::never<Handler>,
                LINEAGE_DETAIL_SAY(
                    "lineage: an on_error handler cannot be called; make it take a lineage::dispatch_error const&.",
                    "Its type is %.", Handler));
};

template <class Option, class Result>
struct combination_does_not_fit {
  static_assert(detail::never<Option>,
                LINEAGE_DETAIL_SAY(
                    "lineage: a combination does not fit the result type; each needs void, all and any need bool, and "
                    "fold<Op> needs a value that Op takes twice and returns.",
                    "Here % meets %.", Option, Result));
};

template <class Method>
struct duplicate_method {
  static_assert(detail::never<Method>,
                LINEAGE_DETAIL_SAY("lineage: duplicate methods have the same specializers and qualifier; remove one, "
                                   "or add it through extend() to keep both, or with() to replace the other.",
                                   "Both are on %.", Method));
};

/// `Classes` are the classes of the gap if there is one gap, and otherwise an `arguments` for each gap.
template <class... Classes>
struct no_method_for {
  static_assert(
      detail::never<Classes...>,
      LINEAGE_DETAIL_SAY(
          "lineage: no method applies to some concrete classes; add a primary method for them or a more general"
          " one, or give the option lineage::partial.",
          (detail::is_call<Classes> || ...) ? "There is none for %." : "There is none for (%).",
          detail::mp_list<Classes...>));
};

template <class Arguments, class First, class Second>
struct ambiguous_methods {
  static_assert(detail::never<Arguments>,
                LINEAGE_DETAIL_SAY(
                    "lineage: strict: two methods are ambiguous, as neither is at least as specific in every argument; "
                    "add a method that is as specific as both.",
                    "For % they are % and %.", Arguments, First, Second));
};

template <class Method>
struct method_never_runs {
  static_assert(detail::never<Method>,
                LINEAGE_DETAIL_SAY(
                    "lineage: strict: a method can never run; remove it, or call next from the methods that hide it.",
                    "It is the one on %.", Method));
};

template <class Signature>
struct too_many_cells {
  static_assert(
      detail::never<Signature>,
      LINEAGE_DETAIL_SAY(
          "lineage: a dispatch table has more than 65536 cells after compression; specialize on fewer classes, "
          "or split the generic.",
          "The signature is %.", Signature));
};

template <class Signature>
struct too_many_chains {
  static_assert(
      detail::never<Signature>,
      LINEAGE_DETAIL_SAY(
          "lineage: a generic has more than 16384 distinct method chains and on<...> instantiations; use fewer "
          "exact classes, or split the generic.",
          "The signature is %.", Signature));
};

template <class Method, class Result>
struct result_cannot_wait {
  static_assert(detail::never<Method>,
                LINEAGE_DETAIL_SAY("lineage: an after method needs a result that can be moved, to hold it meanwhile; "
                                   "return a movable type, or do the work in a before method.",
                                   "The method on % meets %.", Method, Result));
};

template <class Lambda>
struct device_only_lambda {
  static_assert(
      detail::never<Lambda>,
      LINEAGE_DETAIL_SAY("lineage: nvcc hides the parameters of a __device__ lambda from the host; mark the lambda "
                         "__host__ __device__, or define the generic in device code, with plain lambdas.",
                         "The lambda is %.", Lambda));
};

}  // namespace lineage::mistake
LINEAGE_DETAIL_QUIET_END
