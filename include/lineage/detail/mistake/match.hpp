// Mistakes in a match.
#pragma once

#include <lineage/detail/mistake/generic.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::mistake {

/// A culprit: an arm by its number, from 1, and the classes that it takes.
template <int Number, class... Classes>
struct arm;

template <class Subject>
struct subject_has_no_source {
  static_assert(detail::never<Subject>,
                LINEAGE_DETAIL_SAY(
                    "lineage: a subject of a match cannot tell its class; give it a virtual function (with RTTI on), "
                    "or specialize lineage::kinds or lineage::casts. A specialization for its base is not found from "
                    "here, so write it as template <std::derived_from<Base> T> struct lineage::kinds<T>.",
                    "The subject is %.", Subject));
};

template <class Subject>
struct subject_is_optional {
  static_assert(detail::never<Subject>,
                LINEAGE_DETAIL_SAY("lineage: a match does not look inside an optional or an expected; if it holds a "
                                   "variant or a class that can be a subject, match on a pointer to its value, as in x "
                                   "? &*x : nullptr. For any other value, use if.",
                                   "The subject is %.", Subject));
};

template <class Subject>
struct subject_is_any {
  static_assert(detail::never<Subject>,
                LINEAGE_DETAIL_SAY("lineage: a match does not look inside std::any; specialize lineage::casts for it, "
                                   "with a to<T> that returns std::any_cast<T>(&object).",
                                   "The subject is %.", Subject));
};

template <class Subject>
struct subject_is_exception_ptr {
  static_assert(detail::never<Subject>,
                LINEAGE_DETAIL_SAY("lineage: a match does not look inside std::exception_ptr; call "
                                   "std::rethrow_exception in a try block, and match on what you catch.",
                                   "The subject is %.", Subject));
};

template <class Count>
struct too_many_arms {
  static_assert(detail::never<Count>,
                LINEAGE_DETAIL_SAY("lineage: a match has more than 256 arms, counting each class of an on_each; let "
                                   "the last arm hold a second match, or use a generic.",
                                   "The count is %.", Count));
};

template <class Arm>
struct too_many_combinations {
  static_assert(
      detail::never<Arm>,
      LINEAGE_DETAIL_SAY("lineage: more than 16384 combinations of alternatives reach an arm that is a template, or "
                         "must be tried on one that takes only some; take lineage::anything in place of auto.",
                         "It is %.", Arm));
};

template <class Arm>
struct too_many_alternatives {
  static_assert(
      detail::never<Arm>,
      LINEAGE_DETAIL_SAY(
          "lineage: the subjects have more than 65536 combinations of alternatives in all, which is too many for an "
          "arm that is a template; take lineage::anything in place of auto, or match on fewer subjects at once.",
          "It is %.", Arm));
};

template <class Arm, class Given>
struct not_an_arm {
  static_assert(detail::never<Arm>,
                LINEAGE_DETAIL_SAY("lineage: an arm of a match must be a callable, when(guard, arm) or "
                                   "on_each<...>(f); pass one of those, without the wrappers of a generic. An earlier "
                                   "error in its body can also cause this.",
                                   "Here % is %.", Arm, Given));
};

template <class Arm, class Subjects>
struct wrong_arm_arity {
  static_assert(detail::never<Arm>, LINEAGE_DETAIL_SAY("lineage: an arm has the wrong number of parameters; give it "
                                                       "one for each subject, and use on_each with one subject only.",
                                                       "Here % should take %.", Arm, Subjects));
};

template <class Parameter, class Subject>
struct wrong_arm_parameter {
  static_assert(
      detail::never<Parameter>,
      LINEAGE_DETAIL_SAY(
          "lineage: an arm's parameter cannot take its subject; take a reference or a value that keeps the subject's "
          "const. Take a pointer only if the subject is a raw pointer. Only an rvalue can be moved from.",
          "Here % cannot take %.", Parameter, Subject));
};

template <class Parameter, class Instead>
struct arm_takes_smart_pointer {
  static_assert(detail::never<Parameter>,
                LINEAGE_DETAIL_SAY("lineage: an arm gets the object, and never a smart pointer to it; take a reference "
                                   "to the class, as in circle& for unique_ptr<circle>.",
                                   "In place of %, take %.", Parameter, Instead));
};

template <class Class, class Inner>
struct arm_on_inner_alternative {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY("lineage: a match does not look into a variant inside a variant; let the arm take "
                                   "the inner variant, and match on that in its body.",
                                   "Here % is inside %.", Class, Inner));
};

template <class Class, class Object>
struct arm_on_name_of_kind {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY(
                    "lineage: an arm names a class that only stands for some kinds, and a match knows just the C++ "
                    "classes of objects; name the class that those objects have, and tell their kinds apart with when.",
                    "In place of %, name %.", Class, Object));
};

template <class Arm, class Arguments>
struct arm_not_callable {
  static_assert(
      detail::never<Arm>,
      LINEAGE_DETAIL_SAY("lineage: an arm that is a template, or is in on_each, cannot be called with what reaches it; "
                         "let it accept that, or add an earlier arm. A template gets any subject but a variant as it "
                         "is, so an arm that names a class must take lineage::anything in place of auto, and each "
                         "overload must be an arm of its own. An earlier error in its body can also cause this.",
                         "Here % does not take %.", Arm, Arguments));
};

template <class Arm>
struct bad_guard {
  static_assert(detail::never<Arm>,
                LINEAGE_DETAIL_SAY("lineage: a guard must take the arguments of its arm, without using them up, and "
                                   "return something like bool; give it the arm's parameters, as references. An "
                                   "earlier error in its body can also cause this.",
                                   "The guard is that of %.", Arm));
};

template <class... Subjects>
struct match_is_stored {
  static_assert(detail::never<Subjects...>,
                LINEAGE_DETAIL_SAY("lineage: a match cannot be stored, since it only refers to its subjects; give it "
                                   "its arms in the expression that makes it.",
                                   "Its subjects are %.", arguments<Subjects...>));
};

template <class Arm>
struct arm_for_no_class {
  static_assert(detail::never<Arm>, LINEAGE_DETAIL_SAY("lineage: an arm can never run, since no such class can arrive "
                                                       "in its subject; correct its parameter, or remove it.",
                                                       "It is %.", Arm));
};

template <class Arm>
struct arm_never_runs {
  static_assert(
      detail::never<Arm>,
      LINEAGE_DETAIL_SAY(
          "lineage: an arm can never run, since earlier arms take all that it does; move it before them, or remove it.",
          "It is %.", Arm));
};

template <class... Classes>
struct no_arm_for {
  static_assert(detail::never<Classes...>,
                LINEAGE_DETAIL_SAY("lineage: a match has no arm without a guard for some objects; add one for them, or "
                                   "a last arm on the subject's own class, or use try_match.",
                                   "There is none for %.", detail::mp_list<Classes...>));
};

template <class Arm, class Returned, class Earlier>
struct arms_return_different_types {
  static_assert(detail::never<Arm>,
                LINEAGE_DETAIL_SAY("lineage: the arms of a match return different types; make them agree, or state the "
                                   "result, as in match<R>(...). An arm that only throws needs a trailing return type.",
                                   "Here % returns %, and an earlier one %.", Arm, Returned, Earlier));
};

template <class Arm, class Returned, class Result>
struct wrong_arm_result {
  static_assert(detail::never<Arm>,
                LINEAGE_DETAIL_SAY(
                    "lineage: an arm has the wrong return type; return something that converts to the result, and no "
                    "temporary for a reference or a view such as string_view. The result of try_match must be movable. "
                    "An arm that only throws needs a trailing return type.",
                    "Here % returns %, and the result is %.", Arm, Returned, Result));
};

}  // namespace lineage::mistake
LINEAGE_DETAIL_QUIET_END

#if LINEAGE_DETAIL_COMPUTED_MESSAGES
namespace lineage::detail {

template <int Number, class... Classes>
struct wording<mistake::arm<Number, Classes...>> {
  static constexpr void write(sentence& out) {
    char const digits[] = {static_cast<char>('0' + Number / 100), static_cast<char>('0' + Number / 10 % 10),
                           static_cast<char>('0' + Number % 10), '\0'};
    out.words.append("arm ");
    out.words.append(digits + (Number < 10 ? 2 : Number < 100 ? 1 : 0));
    if (sizeof...(Classes) != 0) write_format<mp_list<Classes...>>(out, " (%)");
  }
};

}  // namespace lineage::detail
#endif
