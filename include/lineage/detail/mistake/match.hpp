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

template <class Count>
struct too_many_arms {
  static_assert(detail::never<Count>,
                LINEAGE_DETAIL_SAY("lineage: a match has more than 256 arms, counting each class of an on_each; let "
                                   "the last arm hold a second match, or use a generic.",
                                   "The count is %.", Count));
};

template <class Arm>
struct too_many_combinations {
  static_assert(detail::never<Arm>,
                LINEAGE_DETAIL_SAY("lineage: more than 16384 combinations of alternatives reach an arm that is a "
                                   "template; take lineage::anything in place of auto.",
                                   "It is %.", Arm));
};

template <class Arm, class Given>
struct not_an_arm {
  static_assert(detail::never<Arm>,
                LINEAGE_DETAIL_SAY("lineage: an arm of a match must be a callable, when(guard, arm) or "
                                   "on_each<...>(f); pass one of those, without the wrappers of a generic.",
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
  static_assert(detail::never<Parameter>,
                LINEAGE_DETAIL_SAY(
                    "lineage: an arm's parameter cannot take its subject; take a reference or a value that keeps the "
                    "subject's const, or a raw pointer if the subject is one. Only an rvalue can be moved from.",
                    "Here % cannot take %.", Parameter, Subject));
};

template <class Arm, class Arguments>
struct arm_not_callable {
  static_assert(
      detail::never<Arm>,
      LINEAGE_DETAIL_SAY("lineage: an arm that is a template, or is in on_each, cannot be called with what reaches it; "
                         "let it accept that, or add an earlier arm. A template gets any subject but a variant as it "
                         "is, so an arm that names a class must take lineage::anything in place of auto, and each "
                         "overload must be an arm of its own.",
                         "Here % does not take %.", Arm, Arguments));
};

template <class Arm>
struct bad_guard {
  static_assert(detail::never<Arm>,
                LINEAGE_DETAIL_SAY("lineage: a guard must take the arguments of its arm, without using them up, and "
                                   "return something like bool; give it the arm's parameters, as references.",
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
                                   "result, as in match<R>(...).",
                                   "Here % returns %, and an earlier one %.", Arm, Returned, Earlier));
};

template <class Arm, class Returned, class Result>
struct wrong_arm_result {
  static_assert(detail::never<Arm>,
                LINEAGE_DETAIL_SAY(
                    "lineage: an arm has the wrong return type; return something that converts to the result, and no "
                    "temporary for a reference or a view such as string_view. The result of try_match must be movable.",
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
