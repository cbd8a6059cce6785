// Finds which combinations of alternatives an arm takes, if the arm is a template or an overload set. The arm's body is
// not instantiated, and an alternative that would need a conversion does not count as taken.
#pragma once

#include <lineage/detail/match/step.hpp>

namespace lineage::detail {

/// How a subject reaches an arm that is a template. A variant has a slot for each alternative. Any other subject has a
/// single slot, number 0, and is passed as it is.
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

  static constexpr auto slot_in(int combination, int subject) -> int {
    return combination / count_from(subject + 1) % counts.at[subject];
  }

  LINEAGE_DETAIL_INLINE static constexpr auto number(seen_subjects<Seen...> const& seen) noexcept -> unsigned {
    unsigned out = 0;
    ((out = out * unsigned{template_argument<Seen>::count} + template_argument<Seen>::number(seen)), ...);
    return out;
  }

  /// The combinations that the earlier arms leave to `arm`, in order. A `size` above the capacity means that there are
  /// too many.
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

/// Converts to an alternative or a base of it, by reference or by value, but to nothing else.
template <class Reference>
struct exactly {
  template <class T>
    requires derives<std::remove_reference_t<Reference>, T const>
  operator T&() const;  // NOLINT(google-explicit-constructor)
  template <class T>
    requires derives<std::remove_reference_t<Reference>, T const>
  operator T&&() const;  // NOLINT(google-explicit-constructor)
};

/// Converts to a reference or a pointer to any subclass of a subject's class, but not to that class.
template <class Class>
struct any_subclass {
  template <class T>
    requires derives<T, Class const> && (!std::is_same_v<T const, Class const>)
  operator T&() const;  // NOLINT(google-explicit-constructor)
  template <class T>
    requires derives<T, Class const> && (!std::is_same_v<T const, Class const>)
  operator T*() const;  // NOLINT(google-explicit-constructor)
};

/// A type that only an unconstrained `auto` parameter takes. It differs for each position, so parameters `(T, T)` do
/// not take two strangers.
template <int Position>
struct stranger : probe_base {};

/// F with a rival call operator. F's own operator beats the rival only if it needs no conversion of the arguments.
template <class F, class... Args>
struct with_exact_rival : F {
  using F::operator();
  auto operator()(if_<std::is_lvalue_reference_v<Args>, std::remove_reference_t<Args> const volatile&,
                      std::remove_reference_t<Args> const volatile&&>...) const volatile -> no_match;
};

template <class F, class Args, class Positions = indices<length_of<Args>>>
struct arguments_fit;

template <class F, class... Args, int... Is>
struct arguments_fit<F, mp_list<Args...>, ints<Is...>> {
  /// Whether F would take `Other` as argument number I, by any conversion.
  template <int I, class Other>
  static constexpr bool takes_instead = requires {
    requires matches<F, if_<Is == I, Other, Args>...> ||
                 !falls_back<with_fallback<F>, if_<Is == I, Other, exactly<Args>>...>;
  };

  /// Whether one overload takes all the arguments unconverted. A deduced parameter converts nothing. Any other
  /// parameter is recognized by taking a wildcard, and is tried with `exactly`; so is a parameter that takes anything
  /// at all.
  static constexpr bool keeps_all = requires {
    requires matches<F, if_<takes_instead<Is, wildcard>, exactly<Args>, Args>...> ||
                 !falls_back<with_fallback<F>, exactly<Args>...>;
  };

  static constexpr auto is_taken() -> bool {
    if constexpr (!matches<F, Args...>) {
      return false;
    } else if constexpr (keeps_all) {
      return true;
    } else {
      return requires(with_exact_rival<F, Args...>& function, Args&&... args) {
        requires !std::is_same_v<decltype(function(static_cast<Args&&>(args)...)), no_match>;
      };
    }
  }

  /// Whether F has an overload on a subclass of the subject's class. That overload could never run, since a subject
  /// that is no variant is passed with its static type.
  template <class Seen>
  static constexpr bool awaits_subclass = requires {
    requires !Seen::source::is_sum;
    requires !takes_instead<Seen::position, stranger<0>&>;
    requires takes_instead<Seen::position, any_subclass<typename Seen::object>>;
  };
};

template <class F, class... Seen>
concept takes_everything = !has_template_operator<F> ||
                           matches<F, if_<Seen::source::is_sum, stranger<Seen::position>&, typename Seen::subject>...>;

/// `slots_of<One>` are the alternatives of one subject that occur in some combination that F takes. With `is_box`, F
/// takes every combination of those.
template <class F, class... Seen>
struct taken_combinations {
  using all = combinations<Seen...>;

  static constexpr bool is_unknown = all::count > max_chain_nodes;
  static constexpr int count = is_unknown ? 0 : all::count;

  template <int Combination>
  using fit = arguments_fit<
      F, mp_list<typename template_argument<Seen>::template type<all::slot_in(Combination, Seen::position)>...>>;

  template <int... Combinations>
  static constexpr auto ask(ints<Combinations...> /*numbers*/) -> array<bool, count> {
    return {{fit<Combinations>::is_taken()...}};
  }

  static constexpr array<bool, count> flags = ask(indices<count>{});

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

  static constexpr bool has_any = count_true(flags.at) != 0 && !(fit<0>::template awaits_subclass<Seen> || ...);
  static constexpr bool is_box = count_true(flags.at) == static_cast<int>((slots_of<Seen>::size() * ...));
};

template <class F, class... Seen>
  requires takes_everything<F, Seen...>
struct taken_combinations<F, Seen...> {
  template <class One>
  using slots_of = indices<template_argument<One>::count>;

  static constexpr auto has(int /*combination*/) -> bool { return true; }

  static constexpr auto awaits_subclass() -> bool {
    if constexpr (has_template_operator<F>) {
      using fit =
          arguments_fit<F, mp_list<if_<Seen::source::is_sum, stranger<Seen::position>&, typename Seen::subject>...>>;
      return (fit::template awaits_subclass<Seen> || ...);
    } else {
      return false;
    }
  }

  static constexpr bool is_unknown = false;
  static constexpr bool has_any = !awaits_subclass();
  static constexpr bool is_box = true;
};

}  // namespace lineage::detail
