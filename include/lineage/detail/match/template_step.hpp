// An arm that is a template. It gets the alternative of a variant, and any other subject as it is. So it is compiled
// for each combination of alternatives that reaches it, and only the plan knows which those are.
#pragma once

#include <lineage/detail/match/step.hpp>
#include <lineage/detail/meta/select.hpp>

namespace lineage::detail {

/// How a subject reaches the template, when it holds an alternative. Any other subject has one, the number 0.
template <class Seen, bool = Seen::source::is_sum>
struct template_argument {
  static constexpr int count = 1;

  template <int>
  using type = typename Seen::subject;

  LINEAGE_DETAIL_INLINE static constexpr auto number(Seen const& /*seen*/) noexcept -> unsigned { return 0; }

  template <int>
  LINEAGE_DETAIL_INLINE static constexpr auto get(Seen const& seen) noexcept -> typename Seen::subject {
    return static_cast<typename Seen::subject>(*seen.given);
  }
};

template <class Seen>
struct template_argument<Seen, true> {
  static constexpr int count = Seen::source::key_count;

  template <int Slot>
  using type = handed<Seen, const_like<typename Seen::object, type_at<typename Seen::source::objects, Slot>>, false>;

  LINEAGE_DETAIL_INLINE static constexpr auto number(Seen const& seen) noexcept -> unsigned { return seen.found.key; }

  template <int Slot>
  LINEAGE_DETAIL_INLINE static constexpr auto get(Seen const& seen) noexcept -> type<Slot> {
    return static_cast<type<Slot>>(*Seen::source::template exact<Slot>(seen.found));
  }
};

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

/// The pattern of any other subject.
template <class Seen>
struct object_pattern : uniform_cases<Seen, true, true, false> {
  using witness = std::remove_cv_t<typename Seen::object>;
  using found = bool;

  LINEAGE_DETAIL_INLINE static constexpr auto find([[maybe_unused]] Seen const& seen) noexcept -> bool {
    return !Seen::source::is_pointer || seen.found.object != nullptr;
  }
};

/// Converts to a reference to an alternative or its base, and to a value of one, but to nothing else.
template <class Reference>
struct exactly {
  template <class T>
    requires derives<std::remove_reference_t<Reference>, T const>
  operator T&() const;  // NOLINT(google-explicit-constructor)
  template <class T>
    requires derives<std::remove_reference_t<Reference>, T const>
  operator T&&() const;  // NOLINT(google-explicit-constructor)
};

/// Which alternatives F takes at a position. `[](int, auto)` and `[](std::integral auto)` take only some.
template <class F, class Seen, class Positions, class Slots = indices<template_argument<Seen>::count>>
struct taken_alternatives;

template <class F, class Seen, int... Is, int... Slots>
struct taken_alternatives<F, Seen, ints<Is...>, ints<Slots...>> {
  template <class Argument>
  static constexpr bool takes = matches<F, if_<Is == Seen::position, Argument, wildcard>...>;

  /// A parameter that is no template takes a wildcard too, and must not convert the alternative.
  template <class Argument>
  static constexpr bool takes_as_it_is =
      requires { requires takes<Argument> && (!takes<wildcard> || takes<exactly<Argument>>); };

  static constexpr auto find_slots() {
    if constexpr (takes<no_match&>) {
      return ints<Slots...>{};
    } else {
      // If it takes none, that is for the error to say, with the alternatives that reach it.
      using some =
          typename positions_of_true<takes_as_it_is<typename template_argument<Seen>::template type<Slots>>...>::type;
      return if_<some::size() == 0 && !takes<wildcard>, ints<Slots...>, some>{};
    }
  }

  using type = alternatives_pattern<Seen, decltype(find_slots())>;
};

template <class F, class Seen, class Positions>
using template_pattern =
    typename if_<Seen::source::is_sum,
                 if_<has_template_operator<F>, taken_alternatives<F, Seen, Positions>,
                     std::type_identity<alternatives_pattern<Seen, indices<template_argument<Seen>::count>>>>,
                 std::type_identity<object_pattern<Seen>>>::type;

/// As much of the step as the plan needs to find what reaches it. `Description` has its guards, if any.
template <class Subjects, class F, class Description = template_arm<F>>
struct unreached_template;

template <class... Seen, class F, class Description>
struct unreached_template<seen_subjects<Seen...>, F, Description>
    : pattern_row<seen_subjects<Seen...>, template_pattern<std::remove_cv_t<F>, Seen, ints<Seen::position...>>...> {
  using results = mp_list<>;

  template <int Number>
  using label = mistake::arm<Number>;

  template <int>
  using mistake = void;

  static constexpr bool is_sound = true;
  static constexpr bool is_direct = false;
  static constexpr bool is_guarded = !std::is_same_v<Description, template_arm<F>>;
  static constexpr bool is_template = true;
  static constexpr bool is_fallback = true;
};

template <class Subjects, class F, bool IsDirect>
struct read_step<Subjects, template_arm<F>, IsDirect> {
  using type = unreached_template<Subjects, F>;
};

template <class Description>
struct function_in_template {};

template <class F>
struct function_in_template<template_arm<F>> : std::type_identity<F> {};

template <class Guard, class Inner>
struct function_in_template<guarded<Guard, Inner>> : function_in_template<Inner> {};

template <class Subjects, class Guard, class Inner, bool IsDirect>
  requires requires { typename function_in_template<Inner>::type; }
struct read_step<Subjects, guarded<Guard, Inner>, IsDirect> {
  using type = unreached_template<Subjects, typename function_in_template<Inner>::type, guarded<Guard, Inner>>;
};

/// Numbers the combinations of alternatives, with the last subject's varying fastest.
template <class... Seen>
struct combinations {
  static constexpr array<int, sizeof...(Seen)> counts{{template_argument<Seen>::count...}};

  /// Stops counting past the limit of a table.
  static constexpr auto count_from(int subject) -> int {
    long long product = 1;
    for (int s = subject; s != int{sizeof...(Seen)} && product <= max_table_cells; ++s) product *= counts.at[s];
    return product > max_table_cells ? max_table_cells + 1 : static_cast<int>(product);
  }

  static constexpr int count = count_from(0);

  static constexpr auto slot_in(int combination, int subject) -> int {
    return combination / count_from(subject + 1) % counts.at[subject];
  }

  LINEAGE_DETAIL_INLINE static constexpr auto number(seen_subjects<Seen...> const& seen) noexcept -> unsigned {
    unsigned out = 0;
    ((out = out * unsigned{template_argument<Seen>::count} + template_argument<Seen>::number(seen)), ...);
    return out;
  }

  /// Those that the arms before one leave to it, in order. A `size` past the capacity means too many.
  static constexpr auto reaching(coverage const& arms, int arm) -> int_list<lesser(count, max_chain_nodes)> {
    int_list<lesser(count, max_chain_nodes)> out{};
    scratch<bool> const is_reached(count, false);
    bool const is_sum[] = {Seen::source::is_sum...};
    int reached = 0;
    auto const mark = [&](auto const& again, case_box box, int subject, int number) -> bool {
      if (subject == arms.subjects) return !std::exchange(is_reached.at[number], true) && ++reached > max_chain_nodes;
      for (int slot = 0; slot != counts.at[subject]; ++slot) {
        if ((!is_sum[subject] || coverage::has(box[subject], slot)) &&
            again(again, box, subject + 1, number * counts.at[subject] + slot))
          return true;
      }
      return false;
    };
    if (arms.each_leftover(arms.boxes[arm], arm,
                           [&](case_box box) { return count > max_table_cells || mark(mark, box, 0, 0); }))
      return {max_chain_nodes + 1, {}};
    for (int number = 0; out.size != reached; ++number) {
      if (is_reached.at[number]) out.push(number);
    }
    return out;
  }
};

/// The call of a template for one combination.
template <class Subjects, class F, class Description, int Combination>
struct template_call;

template <class... Seen, class F, class Description, int Combination>
struct template_call<seen_subjects<Seen...>, F, Description, Combination> {
  template <class One>
  static constexpr int slot = combinations<Seen...>::slot_in(Combination, One::position);

  template <class One>
  using argument = typename template_argument<One>::template type<slot<One>>;

  using arguments = mistake::arguments<argument<Seen>...>;

  static constexpr auto find_result() {
    if constexpr (!matches<std::remove_cv_t<F>, argument<Seen>...>) {
      return mp_list<>{};
    } else if constexpr (!std::is_invocable_v<F&, argument<Seen>...>) {
      return mp_list<>{};
    } else {
      return mp_list<std::invoke_result_t<F&, argument<Seen>...>>{};
    }
  }

  /// Empty if it cannot be called.
  using results = decltype(find_result());

  static constexpr bool suits_guards = guards_take<Description, argument<Seen>...>;

  template <class R, bool AsksGuards, class Arm>
  LINEAGE_DETAIL_INLINE static constexpr auto run(Arm& arm, seen_subjects<Seen...> const& seen) -> R {
    if constexpr (AsksGuards) {
      return detail::guards_hold(arm, template_argument<Seen>::template get<slot<Seen>>(seen)...);
    } else {
      return static_cast<R>(detail::callable_of(arm)(template_argument<Seen>::template get<slot<Seen>>(seen)...));
    }
  }
};

/// The cases, for select.hpp, of the calls that a template can get.
template <class Step, class Arm, class R, bool AsksGuards>
struct template_cases {
  static constexpr int last = length_of<typename Step::calls> - 1;
  using labels = labels_for<last>;

  template <int I>
  struct at {
    LINEAGE_DETAIL_INLINE static constexpr auto run(Arm* arm, typename Step::subjects const& seen) -> R {
      return type_at<typename Step::calls, I>::template run<R, AsksGuards>(*arm, seen);
    }
  };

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

/// The whole step. `Reaching` are the combinations that it can get.
template <class Unreached, class Reaching>
struct template_step;

template <class... Seen, class F, class Description, int... Reaching>
struct template_step<unreached_template<seen_subjects<Seen...>, F, Description>, ints<Reaching...>>
    : unreached_template<seen_subjects<Seen...>, F, Description> {
  using subjects = seen_subjects<Seen...>;
  using calls = mp_list<template_call<subjects, F, Description, Reaching>...>;
  using results = mp_append<mp_list<>, typename template_call<subjects, F, Description, Reaching>::results...>;

  static constexpr int first_uncallable =
      first_true({(length_of<typename template_call<subjects, F, Description, Reaching>::results> == 0)..., false});
  static constexpr bool suits_guards =
      first_true({!template_call<subjects, F, Description, Reaching>::suits_guards..., false}) == none;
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

  static constexpr auto number_calls() {
    array<small_unsigned<sizeof...(Reaching)>, combinations<Seen...>::count> out{};
    int const reaching[] = {Reaching..., none};
    for (std::size_t i = 0; reaching[i] != none; ++i)
      out.at[reaching[i]] = static_cast<small_unsigned<sizeof...(Reaching)>>(i);
    return out;
  }

  struct numbers {
    static constexpr auto of_combination = number_calls();
  };

  LINEAGE_DETAIL_INLINE static constexpr auto call_number(subjects const& seen) noexcept -> unsigned {
    if constexpr (sizeof...(Reaching) == combinations<Seen...>::count) {
      return combinations<Seen...>::number(seen);
    } else {
      return numbers::of_combination.at[combinations<Seen...>::number(seen)];
    }
  }

  template <class Arm, class Found>
  LINEAGE_DETAIL_INLINE static constexpr auto admits([[maybe_unused]] Arm& arm, [[maybe_unused]] subjects const& seen,
                                                     Found& /*found*/) -> bool {
    if constexpr (detail::is_guarded<Arm>) {
      return template_cases<template_step, Arm, bool, true>::choose(arm, seen);
    } else {
      return true;
    }
  }

  template <class R, class Arm, class Found>
  LINEAGE_DETAIL_INLINE static constexpr auto run(Arm& arm, subjects const& seen, Found& /*found*/) -> R {
    return template_cases<template_step, Arm, R, false>::choose(arm, seen);
  }
};

}  // namespace lineage::detail
