// Checks the arms of a match against each other, and finds the match's result type or its first mistake.
#pragma once

#include <lineage/detail/argument/result.hpp>
#include <lineage/detail/match/template_step.hpp>

namespace lineage::detail {

/// The box of one arm: a set of cases for each subject.
template <bool IsGuarded, class... Sets>
struct arm_box {
  static constexpr bool is_guarded = IsGuarded;
  static constexpr case_word const* sets[sizeof...(Sets)] = {Sets::set.at...};
  static constexpr int sizes[sizeof...(Sets)] = {Sets::size...};
};

/// How many arms one constant evaluation checks. Compilers limit the steps of each evaluation.
inline constexpr int arms_at_once = 16;

template <class Boxes, int First>
struct dead_arm_among {
  static constexpr dead_arm value = find_dead_arm(Boxes::arms, First, lesser(First + arms_at_once, Boxes::checked));
};

template <class Boxes, int First = 0>
struct first_dead_arm : if_<(dead_arm_among<Boxes, First>::value.arm == none && First + arms_at_once < Boxes::checked),
                            first_dead_arm<Boxes, First + arms_at_once>, dead_arm_among<Boxes, First>> {};

/// The checks that need only the arms' boxes. Matches that differ only in their classes often share one box_plan.
/// `Required` is the box that needs arms, and the last `Excused` arms may be dead.
template <class Required, int Excused, class... Boxes>
struct box_plan {
  static constexpr int subjects = sizeof Required::sizes / sizeof(int);
  static constexpr int checked = int{sizeof...(Boxes)} - Excused;
  static constexpr case_box boxes[sizeof...(Boxes) + 1] = {Boxes::sets..., nullptr};
  static constexpr bool guards[sizeof...(Boxes) + 1] = {Boxes::is_guarded..., false};
  static constexpr int first_guarded = first_true({Boxes::is_guarded..., false});
  static constexpr coverage arms{subjects, Required::sizes, boxes, guards};

  template <bool MayFail>
  static constexpr arm_gaps<subjects> gaps =
      MayFail ? arm_gaps<subjects>{} : find_arm_gaps<subjects>(arms, sizeof...(Boxes), Required::sets);
};

/// The cases of a subject that need an arm, and the class that an error gives for each.
template <class Seen, bool = Seen::source::is_open>
struct required_cases : uniform_cases<Seen, false, true, false> {
  template <int>
  using class_at = std::remove_cv_t<typename Seen::object>;
};

template <class Source, int... Slots>
auto concrete_slots(ints<Slots...>) ->
    typename positions_of_true<(Source::status_of(Slots) == class_status::concrete)...>::type;

/// Whether a case of `kinds` names an abstract class. Objects with those kinds are then of subclasses that no case
/// names.
template <class Source>
concept has_abstract_kinds = requires { requires(Source::cases::first_with(&cpp_facts::abstract, true) != none); };

template <class Source, int... Slots>
auto keyed_slots(ints<Slots...>) ->
    typename positions_of_true<(Source::status_of(Slots) != class_status::absent &&
                                slot_spreads<Source>::value.at[Slots].count != 0)...>::type;

/// The cases of a subject that should have an arm. To lack one for an abstract class is only worth a warning.
template <class Seen>
struct expected_cases {
  using source = typename Seen::source;

  template <class...>
  using cases =
      slot_cases<source, decltype(detail::keyed_slots<source>(indices<length_of<typename source::objects>>{})), false,
                 false>;
};

template <class Seen>
struct required_cases<Seen, false> {
  using source = typename Seen::source;
  using concrete = decltype(detail::concrete_slots<source>(indices<length_of<typename source::objects>>{}));

  template <class...>
  using cases = slot_cases<source, concrete, false, false>;

  template <int Slot>
  using class_at = type_at<typename source::objects, Slot>;
};

/// The patterns of all the arms for one subject.
template <class... Witnesses>
struct column {
  template <class Pattern>
  using cases = typename Pattern::template cases<Witnesses...>;
};

/// Only an open source has witnesses.
template <int Position, bool IsOpen>
struct column_finder {
  template <class... Steps>
  static auto of(mp_list<Steps...>*) -> column<typename Steps::template pattern<Position>::witness...>;
};

template <int Position>
struct column_finder<Position, false> {
  static auto of(void*) -> column<>;
};

/// Stands in place of the result type when the user states none, and the arms determine it.
struct from_arms;

/// The result of a match after a mistake, if no arm shows a result type. It also mimics an optional, for try_match.
struct any_result {
  auto operator*() const -> any_result;
  auto operator==(takes_anything) const -> bool;
  [[nodiscard]] auto has_value() const -> bool;
  [[nodiscard]] auto value() const -> any_result;
  [[nodiscard]] auto value_or(takes_anything) const -> any_result;

  template <class T>
  operator T() const;  // NOLINT(google-explicit-constructor)

  /// A stream would otherwise find each of its own overloads equally good.
  template <class Stream>
  friend auto operator<<(Stream&& stream, any_result result) -> Stream&&;
};

template <class Stated, class... Results>
auto first_result(mp_list<Results...>*)
    -> std::type_identity<if_<std::is_same_v<Stated, from_arms>, type_at<mp_list<Results..., any_result>, 0>, Stated>>;

template <class Stated, class Results>
using result_among = typename decltype(detail::first_result<Stated>(static_cast<Results*>(nullptr)))::type;

template <class Mistake, class Result>
struct faulty_plan {
  using mistake = Mistake;
  using warning = void;
  using result = Result;
};

/// How many arms one `run` of chain.hpp names. Most matches have no more, and each idle parameter makes their debugging
/// records larger.
inline constexpr int arms_per_run = 6;

/// The plan of a match without mistakes: the steps that one `run` tries, and the plan of the rest.
template <class Result, class S0 = void, class S1 = void, class S2 = void, class S3 = void, class S4 = void,
          class S5 = void, class... Rest>
struct sound_plan {
  using mistake = void;
  using warning = void;
  using result = Result;
  using steps = sound_plan;
  using at0 = S0;
  using at1 = S1;
  using at2 = S2;
  using at3 = S3;
  using at4 = S4;
  using at5 = S5;

  using all = mp_list<S0, S1, S2, S3, S4, S5, Rest...>;
  using rest = sound_plan<Result, Rest...>;
  using after_first = sound_plan<Result, S1, S2, S3, S4, S5, Rest...>;
};

template <class Plan, class Warning>
struct warned_plan : Plan {
  using warning = Warning;
};

template <class Stated, bool MayFail, class Result, class Returned>
concept gives_result =
    (std::is_same_v<Stated, from_arms> ? LINEAGE_DETAIL_IS_SAME(Returned, Result) : returns_as<Returned, Result>) &&
    (!MayFail || is_void<Result> || movable<Result>);

/// The position of the first of an arm's results that does not fit the match's result, or none.
template <class Stated, bool MayFail, class Result, class Results>
struct unfit_result;

template <class Stated, bool MayFail, class Result, class... Results>
struct unfit_result<Stated, MayFail, Result, mp_list<Results...>>
    : int_<first_true({!gives_result<Stated, MayFail, Result, Results>..., false})> {};

/// The result type of a match. It depends only on what each arm can return, so most matches share an instantiation.
template <class Stated, bool MayFail, class... Results>
struct joint_result {
  using all = mp_append<mp_list<>, Results...>;
  using type = if_<length_of<all> == 0 && std::is_same_v<Stated, from_arms>, void, result_among<Stated, all>>;

  static constexpr int first_unfit =
      first_true({(unfit_result<Stated, MayFail, type, Results>::value != none)..., false});
};

/// The faulty_plan for steps of which one is faulty, or has a result that does not fit.
template <class Stated, bool MayFail, class... Steps>
constexpr auto blame_step() {
  using joint = joint_result<Stated, MayFail, typename Steps::results...>;
  using result = result_among<Stated, typename joint::all>;
  if constexpr (constexpr int bad = first_true({!Steps::is_sound..., false}); bad != none) {
    return faulty_plan<typename type_at<mp_list<Steps...>, bad>::template mistake<bad + 1>, result>{};
  } else {
    using step = type_at<mp_list<Steps...>, joint::first_unfit>;
    using culprit = typename step::template culprit<joint::first_unfit + 1>;
    using returned =
        type_at<typename step::results, unfit_result<Stated, MayFail, result, typename step::results>::value>;
    constexpr bool differs = std::is_same_v<Stated, from_arms> && !std::is_same_v<returned, result>;
    return faulty_plan<if_<differs, mistake::arms_return_different_types<culprit, returned, result>,
                           mistake::wrong_arm_result<culprit, returned, result>>,
                       result>{};
  }
}

template <class Subjects, class Boxes,
          class Listed = indices<lesser(Boxes::template gaps<false>.count, max_listed_arm_gaps)>>
struct arm_gap_mistake;

/// no_arm_for<A, B> for one gap or one subject, and otherwise no_arm_for<arguments<A, B>, arguments<A, C>>.
template <class... Seen, class Boxes, int... Is>
struct arm_gap_mistake<seen_subjects<Seen...>, Boxes, ints<Is...>> {
  template <int I>
  using call = mistake::arguments<
      typename required_cases<Seen>::template class_at<Boxes::template gaps<false>.at[I].at[Seen::position]>...>;

  template <int I>
  using shown =
      if_<sizeof...(Seen) == 1 || sizeof...(Is) == 1, boost::mp11::mp_rename<call<I>, mp_list>, mp_list<call<I>>>;

  using type = boost::mp11::mp_rename<
      mp_append<shown<Is>..., keep_if<(Boxes::template gaps<false>.count > max_listed_arm_gaps), mistake::and_more>>,
      mistake::no_arm_for>;
};

/// Completes the step of an arm that is a template, with the combinations of classes that reach that arm. Any other
/// step stays as it is.
template <class Subjects, class Boxes, class Step, int Arm>
struct reached_step : std::type_identity<Step> {};

template <class... Seen, class Boxes, class Step, int Arm>
  requires Step::is_template
struct reached_step<seen_subjects<Seen...>, Boxes, Step, Arm> {
  static constexpr auto reaching = combinations<Seen...>::template reaching<typename Step::taken>(Boxes::arms, Arm);

  static constexpr auto complete_step() {
    if constexpr (reaching.size > max_chain_nodes) {
      return std::type_identity<faulty_step<
          fixed_mistake<typename combinations<Seen...>::template excess<mistake::arm<Arm + 1>>>::template type>>{};
    } else {
      return std::type_identity<template_step<Step, typename ints_in<reaching>::type,
                                              (Boxes::first_guarded != none && Boxes::first_guarded < Arm)>>{};
    }
  }

  using type = typename decltype(complete_step())::type;
};

/// The step of an arm, put right if it is a template that was wrongly presumed to take every combination.
template <class Subjects, class Boxes, class Step, int Arm>
struct corrected_step : std::type_identity<Step> {};

template <class Subjects, class Boxes, class Step, int Arm>
  requires Step::is_template && reached_step<Subjects, Boxes, Step, Arm>::type::is_misjudged
struct corrected_step<Subjects, Boxes, Step, Arm> : std::type_identity<typename Step::asked_in_full> {};

template <bool HasTemplate>
struct corrector {
  template <class Subjects, class Boxes, class... Steps, int... Arms>
  static auto of(mp_list<Steps...>*, ints<Arms...>)
      -> mp_list<typename corrected_step<Subjects, Boxes, Steps, Arms>::type...>*;
};

template <>
struct corrector<false> {
  template <class Subjects, class Boxes, class Steps, class Numbers>
  static auto of(Steps*, Numbers) -> Steps*;
};

template <class Subjects, class Boxes, class Stated, bool MayFail, class... Steps, int... Arms>
constexpr auto check_templates(mp_list<Steps...>* /*steps*/, ints<Arms...> /*numbers*/) {
  return []<class... Reached>(mp_list<Reached...>* /*steps*/) {
    using joint = joint_result<Stated, MayFail, typename Reached::results...>;
    if constexpr ((Reached::is_sound && ...) && joint::first_unfit == none) {
      return sound_plan<typename joint::type, Reached...>{};
    } else {
      return decltype(blame_step<Stated, MayFail, Reached...>()){};
    }
  }(static_cast<mp_list<typename reached_step<Subjects, Boxes, Steps, Arms>::type...>*>(nullptr));
}

template <class Subjects>
struct planner;

template <class... Seen>
struct planner<seen_subjects<Seen...>> {
  using subjects = seen_subjects<Seen...>;

  template <class... Columns>
  struct boxing {
    using required = arm_box<false, typename Columns::template cases<required_cases<Seen>>...>;

    using expected =
        arm_box<false, typename Columns::template cases<if_<has_abstract_kinds<typename Seen::source>,
                                                            expected_cases<Seen>, required_cases<Seen>>>...>;

    template <class Step>
    using box =
        arm_box<Step::is_guarded, typename Columns::template cases<typename Step::template pattern<Seen::position>>...>;
  };

  /// There are at most 256 `Steps`, so a fold expression over them is within Clang's limit.
  template <class Stated, bool MayFail, class... Steps>
  static constexpr auto check_arms() {
    if constexpr (!(Steps::is_sound && ...)) {
      return decltype(blame_step<Stated, MayFail, Steps...>()){};
    } else {
      using steps = mp_list<Steps...>;
      using joint = joint_result<Stated, MayFail, typename Steps::results...>;
      using box_maker =
          boxing<decltype(column_finder<Seen::position, Seen::source::is_open>::of(static_cast<steps*>(nullptr)))...>;
      constexpr bool is_fallback[] = {false, (Steps::is_fallback && !Steps::is_guarded)...};
      using boxes = box_plan<typename box_maker::required, is_fallback[sizeof...(Steps)] ? 1 : 0,
                             typename box_maker::template box<Steps>...>;
      using corrected = decltype(corrector<(Steps::is_template || ...)>::template of<subjects, boxes>(
          static_cast<steps*>(nullptr), indices<sizeof...(Steps)>{}));
      if constexpr (!LINEAGE_DETAIL_IS_SAME(corrected, steps*)) {
        return decltype(check_again<Stated, MayFail>(corrected{})){};
      } else if constexpr (constexpr dead_arm dead = if_<(sizeof...(Steps) > arms_at_once), first_dead_arm<boxes>,
                                                         dead_arm_among<boxes, 0>>::value;
                           dead.arm != none) {
        using culprit = typename type_at<mp_list<Steps...>, dead.arm>::template culprit<dead.arm + 1>;
        return faulty_plan<if_<dead.is_hidden, mistake::arm_never_runs<culprit>, mistake::arm_for_no_class<culprit>>,
                           result_among<Stated, typename joint::all>>{};
      } else if constexpr (boxes::template gaps<MayFail>.count != 0) {
        return faulty_plan<typename arm_gap_mistake<subjects, boxes>::type,
                           result_among<Stated, typename joint::all>>{};
      } else if constexpr (!MayFail && (has_abstract_kinds<typename Seen::source> || ...)) {
        using wider = box_plan<typename box_maker::expected, 0, typename box_maker::template box<Steps>...>;
        return decltype(warn_of_gaps<wider, decltype(check_calls<Stated, MayFail, boxes, Steps...>())>()){};
      } else if constexpr ((Steps::is_template || ...) || joint::first_unfit != none) {
        return decltype(check_calls<Stated, MayFail, boxes, Steps...>()){};
      } else {
        return sound_plan<typename joint::type, Steps...>{};
      }
    }
  }

  template <class Stated, bool MayFail, class... Steps>
  static constexpr auto check_again(mp_list<Steps...>* /*steps*/) {
    return decltype(check_arms<Stated, MayFail, Steps...>()){};
  }

  /// The checks that remain once the arms leave no gap, and none is dead.
  template <class Stated, bool MayFail, class Boxes, class... Steps>
  static constexpr auto check_calls() {
    return decltype(detail::check_templates<subjects, Boxes, Stated, MayFail>(static_cast<mp_list<Steps...>*>(nullptr),
                                                                              indices<sizeof...(Steps)>{})){};
  }

  template <class Boxes, class Plan>
  static constexpr auto warn_of_gaps() {
    if constexpr (is_void<typename Plan::mistake> && Boxes::template gaps<false>.count != 0) {
      return warned_plan<Plan,
                         boost::mp11::mp_rename<typename arm_gap_mistake<subjects, Boxes>::type, mistake::arguments>>{};
    } else {
      return Plan{};
    }
  }
};

}  // namespace lineage::detail
