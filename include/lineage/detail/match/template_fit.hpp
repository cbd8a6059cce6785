// Finds which combinations of alternatives an arm takes, if the arm is a template or an overload set. An alternative
// that would need a conversion does not count as taken.
#pragma once

#include <lineage/detail/match/final_overloads.hpp>
#include <lineage/detail/match/step.hpp>

namespace lineage::detail {

/// How a subject reaches an arm that is a template. A variant has a slot for each alternative. Any other subject has a
/// single slot, number 0, and is passed as it is.
template <class Seen, bool = Seen::source::is_sum>
struct template_argument {
  using values = mp_list<>;

  static constexpr int count = 1;

  template <int>
  using type = typename Seen::subject;

  LINEAGE_DETAIL_INLINE static constexpr auto number(Seen const& /*seen*/) noexcept -> unsigned { return 0; }

  LINEAGE_DETAIL_INLINE static constexpr auto is_unchanged(Seen const& /*seen*/) noexcept -> bool { return true; }

  template <int>
  LINEAGE_DETAIL_INLINE static constexpr auto get(Seen const& seen) noexcept -> typename Seen::subject {
    return static_cast<typename Seen::subject>(*seen.given);
  }
};

template <class Seen>
struct template_argument<Seen, true> {
  using values = typename Seen::source::objects;

  static constexpr int count = Seen::source::key_count;

  template <int Slot>
  using type = handed<Seen, const_like<typename Seen::object, type_at<typename Seen::source::objects, Slot>>, false>;

  LINEAGE_DETAIL_INLINE static constexpr auto number(Seen const& seen) noexcept -> unsigned { return seen.found.key; }

  LINEAGE_DETAIL_INLINE static constexpr auto is_unchanged(Seen const& seen) -> bool {
    return Seen::source::key_of(*seen.found.object) == seen.found.key;
  }

  template <int Slot>
  LINEAGE_DETAIL_INLINE static constexpr auto get(Seen const& seen) noexcept -> type<Slot> {
    return static_cast<type<Slot>>(*Seen::source::template exact<Slot>(seen.found));
  }
};

/// Numbers the combinations of alternatives, with the last subject's varying fastest.
template <class... Seen>
struct combinations {
  static constexpr array<int, sizeof...(Seen)> counts{{template_argument<Seen>::count...}};

  /// The number of combinations of the subjects from `subject` on. Any number above max_table_cells is given as
  /// max_table_cells + 1.
  static constexpr auto count_from(int subject) -> int {
    long long product = 1;
    for (int s = subject; s != int{sizeof...(Seen)} && product <= max_table_cells; ++s) product *= counts.at[s];
    return product > max_table_cells ? max_table_cells + 1 : static_cast<int>(product);
  }

  static constexpr int count = count_from(0);

  /// The mistake for an arm that has too many combinations, which names the limit that is passed.
  template <class Arm>
  using excess =
      if_<(count > max_table_cells), mistake::too_many_alternatives<Arm>, mistake::too_many_combinations<Arm>>;

  static constexpr auto slot_in(int combination, int subject) -> int {
    return combination / count_from(subject + 1) % counts.at[subject];
  }

  LINEAGE_DETAIL_INLINE static constexpr auto number(seen_subjects<Seen...> const& seen) noexcept -> unsigned {
    unsigned out = 0;
    ((out = out * unsigned{template_argument<Seen>::count} + template_argument<Seen>::number(seen)), ...);
    return out;
  }

  /// The combinations that the earlier arms leave to `arm` and that it has `Taken`, in order. A `size` above the
  /// capacity means that there are too many.
  template <class Taken>
  static constexpr auto reaching(coverage const& arms, int arm) -> int_list<lesser(count, max_chain_nodes)> {
    int_list<lesser(count, max_chain_nodes)> out{};
    scratch<bool> const is_reached(count, false);
    bool const is_sum[] = {Seen::source::is_sum...};
    int reached = 0;
    auto const mark = [&](auto const& again, case_box box, int subject, int number) -> bool {
      if (subject == arms.subjects)
        return Taken::has(number) && !std::exchange(is_reached.at[number], true) && ++reached > max_chain_nodes;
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

/// Asks F about one combination of alternatives, in which the subjects are passed as `Args`.
template <class F, class Subjects, class... Args>
struct arguments_fit;

template <class F, class... Seen, class... Args>
struct arguments_fit<F, seen_subjects<Seen...>, Args...> {
  static constexpr position_set alternatives = ((position_set{Seen::source::is_sum} << Seen::position) | ...);

  static constexpr bool is_opaque =
      is_opaque_for<F, typename template_argument<type_at<mp_list<Seen...>, 0>>::values, Args...>;

  /// The positions at which F takes `anything`, or not_taken. Nothing can tell what a template of a final class
  /// converts.
  static constexpr auto ignored() -> position_set {
    if constexpr (is_opaque) {
      return 0;
    } else if constexpr (!has_template_operator<F> && alternatives == 0) {
      return callable_with<F, Args...> ? 0 : not_taken;
    } else {
      return ignored_finder<F, alternatives, 0, mp_list<Args...>>::find();
    }
  }

  static constexpr auto is_final_with_subclass() -> bool {
    if constexpr (has_template_operator<F> || is_opaque || (Seen::source::is_sum && ...)) {
      return false;
    } else {
      return detail::final_awaits_subclass<F>(static_cast<mp_list<Seen...>*>(nullptr),
                                              static_cast<mp_list<Args...>*>(nullptr));
    }
  }
};

/// The answers of an arguments_fit, for a call that is known to convert nothing.
struct exact_fit {
  static constexpr auto ignored() -> position_set { return 0; }
  static constexpr auto is_final_with_subclass() -> bool { return false; }
};

struct no_fit {
  static constexpr auto ignored() -> position_set { return not_taken; }
};

/// Most combinations fit no overload at all. Those instantiate nothing.
template <class F, class Subjects, class... Args>
using quick_fit = if_<is_hopeless<F, Args...>, no_fit, arguments_fit<F, Subjects, Args...>>;

template <class One, class Slots = indices<template_argument<One>::count>>
struct arguments_of_subject;

/// How a subject is passed, for each of its slots.
template <class One, int... Slots>
struct arguments_of_subject<One, ints<Slots...>>
    : std::type_identity<mp_list<typename template_argument<One>::template type<Slots>...>> {};

/// Asks F about every combination that begins with the `Chosen` arguments, and goes on with one from each of the
/// `Lists`. `note` writes the answers in order. Nothing is computed for a single combination but the question itself.
template <class F, class Subjects, class Chosen, class... Lists>
struct fits_of_combinations;

template <class F, class Subjects, class... Chosen, class... Last>
struct fits_of_combinations<F, Subjects, mp_list<Chosen...>, mp_list<Last...>> {
  static constexpr void note(bool*& out) {
    constexpr bool is_taken[] = {(quick_fit<F, Subjects, Chosen..., Last>::ignored() != not_taken)...};
    for (bool const flag : is_taken) *out++ = flag;
  }
};

template <class F, class Subjects, class... Chosen, class... Next, class List, class... Lists>
struct fits_of_combinations<F, Subjects, mp_list<Chosen...>, mp_list<Next...>, List, Lists...> {
  static constexpr void note(bool*& out) {
    [[maybe_unused]] bool const each[] = {
        (fits_of_combinations<F, Subjects, mp_list<Chosen..., Next>, List, Lists...>::note(out), true)...};
  }
};

template <class F, class One, class... Args>
concept awaits_subclass_at = has_template_operator<F> && !One::source::is_sum &&
                             argument_at<F, One::position, mp_list<Args...>>::template awaits_subclass<One>();

/// Converts to whatever an overload that is meant for this subject could take.
template <class One>
using any_view_of = if_<One::source::is_sum, wildcard, itself_or_subclass<One>>;

/// Whether F has an overload on a subclass of a subject's class. That overload could never run, since a subject that is
/// no variant is passed with its static type. Probes stand for the other subjects, unless F's constraints refuse
/// them.
template <class F, class... Seen>
concept awaits_subclass = (awaits_subclass_at<F, Seen, any_view_of<Seen>&...> || ...) ||
                          (awaits_subclass_at<F, Seen, typename template_argument<Seen>::template type<0>...> || ...);

/// Whether F is likely to take every combination. It is then asked only about those that reach it, which is much
/// cheaper. Should it refuse one, as `std::copyable auto` may, the plan starts over and asks about them all.
template <class F, class... Seen>
concept seems_to_take_all =
    (Seen::source::is_sum || ...) &&
    (!has_template_operator<F> ||
     deduces<F, if_<Seen::source::is_sum, stranger<Seen::position>&, typename Seen::subject>...>);

/// `slots_of<One>` are the alternatives of one subject that occur in some combination that F takes. With `is_box`, F
/// takes every combination of those.
template <class F, bool IsPresumed, class... Seen>
struct taken_combinations {
  using all = combinations<Seen...>;

  static constexpr bool is_unknown = all::count > max_chain_nodes;
  static constexpr int count = is_unknown ? 0 : all::count;

  static constexpr auto ask() -> array<bool, count> {
    array<bool, count> out{};
    if constexpr (count != 0) {
      bool* next = out.at;
      fits_of_combinations<F, seen_subjects<Seen...>, mp_list<>, typename arguments_of_subject<Seen>::type...>::note(
          next);
    }
    return out;
  }

  static constexpr array<bool, count> flags = ask();

  static constexpr auto has(int combination) -> bool { return flags.at[combination]; }

  template <class One>
  struct projection {
    static constexpr auto find_slots() -> int_list<template_argument<One>::count> {
      array<bool, template_argument<One>::count> occurs{};
      for (int c = 0; c != count; ++c) {
        if (flags.at[c]) occurs.at[all::slot_in(c, One::position)] = true;
      }
      return detail::list_true(occurs);
    }

    static constexpr auto found = find_slots();
    using type = typename ints_in<found>::type;
  };

  template <class One>
  using slots_of = typename projection<One>::type;

  static constexpr bool has_any = count_true(flags.at) != 0 && !awaits_subclass<F, Seen...>;
  static constexpr bool is_box = count_true(flags.at) == static_cast<int>((slots_of<Seen>::size() * ...));
};

template <class F, class... Seen>
struct taken_combinations<F, true, Seen...> {
  template <class One>
  using slots_of = indices<template_argument<One>::count>;

  static constexpr auto has(int /*combination*/) -> bool { return true; }

  static constexpr bool is_unknown = false;
  static constexpr bool has_any = !awaits_subclass<F, Seen...>;
  static constexpr bool is_box = true;
};

}  // namespace lineage::detail
