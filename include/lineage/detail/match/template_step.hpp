// An arm that is a template. It gets the alternative of a variant, and any other subject as it is. So the arm is
// compiled for each combination of alternatives that reaches it, and only plan.hpp can tell which combinations do.
#pragma once

#include <lineage/detail/match/template_fit.hpp>
#include <lineage/detail/meta/select.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

/// The pattern of a variant, for the alternatives in `Slots`.
template <class Seen, class Slots>
struct alternatives_pattern {
  using witness = void;
  using found = bool;

  template <class...>
  using cases = slot_cases<typename Seen::source, Slots, false, false>;

  LINEAGE_DETAIL_INLINE static constexpr auto find(Seen const& seen) noexcept -> bool {
    return key_test<typename Seen::source, Slots>::holds(seen.found.key);
  }
};

/// The pattern of a subject that is no variant.
template <class Seen>
struct object_pattern : uniform_cases<Seen, true, true, false> {
  using witness = std::remove_cv_t<typename Seen::object>;
  using found = bool;

  LINEAGE_DETAIL_INLINE static constexpr auto find([[maybe_unused]] Seen const& seen) noexcept -> bool {
    return !Seen::source::is_pointer || seen.found.object != nullptr;
  }
};

template <class Taken, class Seen, bool = Seen::source::is_sum>
struct template_pattern : std::type_identity<object_pattern<Seen>> {};

template <class Taken, class Seen>
struct template_pattern<Taken, Seen, true>
    : std::type_identity<alternatives_pattern<Seen, typename Taken::template slots_of<Seen>>> {};

/// The step of a template before the plan knows which combinations reach it. It has just what the plan needs to find
/// them. `Description` includes the arm's guards, if any.
template <class Subjects, class F, class Description, bool IsPresumed>
struct unreached_template;

template <class... Seen, class F, class Description, bool IsPresumed>
struct unreached_template<seen_subjects<Seen...>, F, Description, IsPresumed>
    : pattern_row<
          seen_subjects<Seen...>,
          typename template_pattern<taken_combinations<std::remove_cv_t<F>, IsPresumed, Seen...>, Seen>::type...> {
  using taken = taken_combinations<std::remove_cv_t<F>, IsPresumed, Seen...>;
  using asked_in_full = unreached_template<seen_subjects<Seen...>, F, Description, false>;
  using results = mp_list<>;

  template <int Number>
  using culprit = lineage::mistake::arm<Number>;

  template <int Number>
  using mistake =
      if_<taken::is_unknown, typename combinations<Seen...>::template excess<culprit<Number>>,
          lineage::mistake::arm_not_callable<
              culprit<Number>, lineage::mistake::arguments<typename template_argument<Seen>::template type<0>...>>>;

  static constexpr bool is_sound = taken::has_any;
  static constexpr bool is_direct = false;
  static constexpr bool is_guarded = !std::is_same_v<Description, template_arm<F>> || !taken::is_box;
  static constexpr bool is_template = true;
  static constexpr bool is_fallback = true;
};

template <class... Seen, class F, bool IsDirect>
struct read_step<seen_subjects<Seen...>, template_arm<F>, IsDirect> {
  using type =
      unreached_template<seen_subjects<Seen...>, F, template_arm<F>, seems_to_take_all<std::remove_cv_t<F>, Seen...>>;
};

template <class Description>
struct function_in_template {};

template <class F>
struct function_in_template<template_arm<F>> : std::type_identity<F> {};

template <class Guard, class Inner>
struct function_in_template<guarded<Guard, Inner>> : function_in_template<Inner> {};

template <class... Seen, class Guard, class Inner, bool IsDirect>
  requires requires { typename function_in_template<Inner>::type; }
struct read_step<seen_subjects<Seen...>, guarded<Guard, Inner>, IsDirect> {
  using function = typename function_in_template<Inner>::type;
  using type = unreached_template<seen_subjects<Seen...>, function, guarded<Guard, Inner>,
                                  seems_to_take_all<std::remove_cv_t<function>, Seen...>>;
};

/// A subject whose slot is known. All the combinations that have this slot share it.
template <class Seen, int Slot>
struct subject_in_slot {
  using type = typename template_argument<Seen>::template type<Slot>;

  static constexpr int position = Seen::position;

  LINEAGE_DETAIL_DELIVERY static constexpr auto get(Seen const& seen,
                                                    anything const* /*placeholder*/ = nullptr) noexcept -> type {
    return template_argument<Seen>::template get<Slot>(seen);
  }
};

/// Stands for a subject_in_slot that the arm takes only as `anything`; see unless_ignored.
struct ignored_subject {
  using type = anything const&;

  template <class Subjects>
  LINEAGE_DETAIL_INLINE static constexpr auto get(Subjects const& /*seen*/, anything const* placeholder) noexcept
      -> type {
    return *placeholder;
  }
};

template <class Fit>
concept may_be_called = Fit::ignored() != not_taken && !Fit::is_final_with_subclass();

/// `of` gives a list of the result of a call, or an empty list if there can be no such call. Trying a call may
/// instantiate the arm, so that is done only if it may_be_called.
template <bool MayBeCalled>
struct result_finder {
  template <class F, class... Passed>
  static auto of(mp_list<Passed...>*)
      -> mp_list<decltype(std::declval<F&>()(std::declval<typename Passed::type>()...))>;
  template <class F>
  static auto of(void*) -> mp_list<>;
};

template <>
struct result_finder<false> {
  template <class F>
  static auto of(void*) -> mp_list<>;
};

/// The call of a template for one combination, which has a subject_in_slot for each subject. There may be thousands of
/// these classes. They have no member templates, since g++ 12 takes time quadratic in the number of those.
template <class Subjects, class F, class Description, class... Chosen>
struct template_call {
  using arguments = lineage::mistake::arguments<typename Chosen::type...>;

  /// The arm is instantiated for this combination anyway, so the call itself can answer most cases at once.
  using fit = if_<calls_exactly<std::remove_cv_t<F>, typename Chosen::type...>, exact_fit,
                  quick_fit<std::remove_cv_t<F>, Subjects, typename Chosen::type...>>;

  static constexpr position_set ignored = fit::ignored();
  static constexpr bool is_taken = ignored != not_taken;

  using passed = mp_list<if_<is_taken && has_position(ignored, Chosen::position), ignored_subject, Chosen>...>;

  /// Lists the result type, or is empty if the arm cannot be called with this combination.
  using results = decltype(result_finder<may_be_called<fit>>::template of<F>(static_cast<passed*>(nullptr)));

  static constexpr bool is_uncallable = is_taken && std::is_same_v<results, mp_list<>>;
  static constexpr bool suits_guards = guards_take<if_<is_taken, Description, void>, typename Chosen::type...>;
};

/// The case, for select.hpp, that calls the arm with one combination.
template <class Subjects, class F, class R, class Passed>
struct arm_case;

template <class Subjects, class F, class R, class... Passed>
struct arm_case<Subjects, F, R, mp_list<Passed...>> {
  LINEAGE_DETAIL_INLINE static constexpr auto run(F* function, Subjects const& seen) -> R {
    LINEAGE_DETAIL_CALLS(F, void(), typename Passed::type...);
    if constexpr ((LINEAGE_DETAIL_IS_SAME(Passed, ignored_subject) || ...)) {
      anything const placeholder;
      LINEAGE_DETAIL_RETURN(R, (*function)(Passed::get(seen, &placeholder)...))
    } else {
      LINEAGE_DETAIL_RETURN(R, (*function)(Passed::get(seen)...))
    }
  }
};

/// The case that asks the arm's guards about one combination.
template <class Arm, class Call>
struct LINEAGE_DETAIL_PER_MODE guard_case;

template <class Arm, class... Seen, class F, class Description, class... Chosen>
struct LINEAGE_DETAIL_PER_BINARY guard_case<Arm, template_call<seen_subjects<Seen...>, F, Description, Chosen...>> {
  template <class Guard>
  LINEAGE_DETAIL_INLINE static constexpr auto ask(Guard& guard, seen_subjects<Seen...> const& seen) -> bool {
    return detail::ask_guard(guard, Chosen::get(seen)...);
  }

  LINEAGE_DETAIL_INLINE static constexpr auto still_fits(seen_subjects<Seen...> const& seen) -> bool {
    return (template_argument<Seen>::is_unchanged(seen) && ...);
  }

  LINEAGE_DETAIL_INLINE static constexpr auto run(Arm* arm, seen_subjects<Seen...> const& seen) -> bool {
    return detail::guards_hold<guard_case>(*arm, seen);
  }
};

/// The cases, for select.hpp, of the calls that a template can get. No case is a member of this class, since its name
/// would then list all the combinations. `Arm` is the callable alone, unless the cases ask its guards.
template <class Step, class Arm, class R, bool AsksGuards>
struct LINEAGE_DETAIL_PER_MODE template_cases {
  static constexpr int last = length_of<typename Step::calls> - 1;
  using labels = labels_for<last>;

  template <int I, class Call = type_at<typename Step::calls, I>>
  using at = if_<AsksGuards, guard_case<Arm, Call>, arm_case<typename Step::subjects, Arm, R, typename Call::passed>>;

  LINEAGE_DETAIL_INLINE static constexpr auto choose([[maybe_unused]] Arm& arm,
                                                     [[maybe_unused]] typename Step::subjects const& seen) -> R {
    if constexpr (last < 0) {
      unreachable();
    } else if constexpr (last == 0) {
      return at<0>::run(LINEAGE_DETAIL_ADDRESS_OF(arm), seen);
    } else {
      return detail::select<template_cases, R>(Step::call_number(seen), LINEAGE_DETAIL_ADDRESS_OF(arm), seen);
    }
  }
};

template <class F, class Description, int Combination, class... Seen>
using call_for_combination =
    template_call<seen_subjects<Seen...>, F, Description,
                  subject_in_slot<Seen, combinations<Seen...>::slot_in(Combination, Seen::position)>...>;

/// What a template_step needs to know of all its calls.
template <class... Calls>
struct template_calls {
  using list = mp_list<Calls...>;
  using results = mp_append<mp_list<>, typename Calls::results...>;

  static constexpr bool are_taken = first_true({!Calls::is_taken..., false}) == none;
  static constexpr int first_uncallable = first_true({Calls::is_uncallable..., false});
  static constexpr bool suit_guards = first_true({!Calls::suits_guards..., false}) == none;
};

/// The complete step of a template. `Reaching` are the combinations that it takes, of those that the earlier arms leave
/// to it. If it `FollowsGuard`, any other combination can come too, since that guard may have changed a subject.
template <class Unreached, class Reaching, bool FollowsGuard>
struct template_step;

template <class... Seen, class F, class Description, bool IsPresumed, int... Reaching, bool FollowsGuard>
struct template_step<unreached_template<seen_subjects<Seen...>, F, Description, IsPresumed>, ints<Reaching...>,
                     FollowsGuard> : unreached_template<seen_subjects<Seen...>, F, Description, IsPresumed> {
  using subjects = seen_subjects<Seen...>;
  using all_calls = template_calls<call_for_combination<F, Description, Reaching, Seen...>...>;
  using calls = typename all_calls::list;
  using results = typename all_calls::results;

  static constexpr bool is_misjudged = IsPresumed && !all_calls::are_taken;
  static constexpr int first_uncallable = all_calls::first_uncallable;
  static constexpr bool suits_guards = all_calls::suit_guards;
  static constexpr bool is_sound = first_uncallable == none && suits_guards;

  template <int Number>
  static constexpr auto check_calls() {
    if constexpr (first_uncallable != none) {
      return verdict<lineage::mistake::arm_not_callable<lineage::mistake::arm<Number>,
                                                        typename type_at<calls, first_uncallable>::arguments>>{};
    } else {
      return verdict<if_<suits_guards, void, lineage::mistake::bad_guard<lineage::mistake::arm<Number>>>>{};
    }
  }

  template <int Number>
  using mistake = typename decltype(check_calls<Number>())::type;

  static constexpr bool may_lack_call =
      (FollowsGuard || !template_step::taken::is_box) && sizeof...(Reaching) != combinations<Seen...>::count;

  // The first numbers of the table, if a combination may lack its call. The calls come after them.
  enum : unsigned char { not_compiled, passed_over, reserved };
  static constexpr unsigned first_call = may_lack_call ? unsigned{reserved} : 0;

  static constexpr auto number_calls() {
    using number = small_unsigned<sizeof...(Reaching) + first_call>;
    using taken = typename template_step::taken;
    array<number, combinations<Seen...>::count> out{};
    for (int c = 0; may_lack_call && !taken::is_box && c != combinations<Seen...>::count; ++c) {
      if (!taken::has(c)) out.at[c] = passed_over;
    }
    int const reaching[] = {Reaching..., none};
    for (std::size_t i = 0; reaching[i] != none; ++i) out.at[reaching[i]] = static_cast<number>(i + first_call);
    return out;
  }

  struct numbers {
    static constexpr auto of_combination = number_calls();
  };

  LINEAGE_DETAIL_INLINE static constexpr auto look_up(subjects const& seen) noexcept -> unsigned {
    if constexpr (sizeof...(Reaching) == combinations<Seen...>::count) {
      return combinations<Seen...>::number(seen);
    } else {
      return LINEAGE_DETAIL_TABLE(numbers::of_combination).at[combinations<Seen...>::number(seen)];
    }
  }

  LINEAGE_DETAIL_INLINE static constexpr auto call_number(subjects const& seen) noexcept -> unsigned {
    return look_up(seen) - first_call;
  }

  template <class Arm, class Found>
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE static constexpr auto admits([[maybe_unused]] Arm& arm,
                                                                             [[maybe_unused]] subjects const& seen,
                                                                             Found& /*found*/) -> bool {
    if constexpr (may_lack_call) {
      if (look_up(seen) == passed_over) return false;
    }
    if constexpr (may_lack_call && FollowsGuard) {
      if (look_up(seen) == not_compiled) [[unlikely]] {
        LINEAGE_DETAIL_RAISE(
            detail::raise_for_guard("lineage: a guard changed a variant to an alternative that an earlier arm takes, "
                                    "so the template that comes next was not compiled for it"));
      }
    }
    if constexpr (!std::is_same_v<Description, template_arm<F>>) {
      return template_cases<template_step, Arm, bool, true>::choose(arm, seen);
    } else {
      return true;
    }
  }

  template <class R, class Arm, class Found>
  LINEAGE_DETAIL_INLINE static constexpr auto run(Arm& arm, subjects const& seen, Found& /*found*/) -> R {
    return template_cases<template_step, F, R, false>::choose(detail::callable_of(arm), seen);
  }
};

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
