// Reads and checks the options of a generic.
#pragma once

#include <lineage/detail/algorithm/tabulate.hpp>
#include <lineage/detail/argument/result.hpp>
#include <lineage/detail/mistake/generic.hpp>
#include <lineage/options.hpp>

namespace lineage::detail {

enum class topic { unknown, order, flag, handler, combination };

template <class T, class... Ts>
concept one_of = (std::is_same_v<T, Ts> || ...);

template <class Option>
inline constexpr topic topic_of =
    one_of<Option, left_to_right, right_to_left>                                       ? topic::order
    : one_of<Option, partial, strict, allow_dead_methods, combine::most_specific_last> ? topic::flag
    : one_of<Option, combine::each, combine::all, combine::any>                        ? topic::combination
                                                                                       : topic::unknown;

template <auto Handler>
inline constexpr topic topic_of<on_error<Handler>> = topic::handler;

template <class Op>
inline constexpr topic topic_of<combine::fold<Op>> = topic::combination;

template <class Option>
struct error_handler {
  using fault = void;
};

template <auto Handler>
struct error_handler<on_error<Handler>> {
  using fault = if_<std::is_invocable_v<decltype(Handler), dispatch_error const&>, void,
                    mistake::bad_error_handler<decltype(Handler)>>;
  static void handle(dispatch_error const& error) { Handler(error); }
};

template <class Combination, class R>
inline constexpr bool combination_fits =
    is_void<Combination> || (std::is_same_v<Combination, combine::each> ? is_void<R> : std::is_same_v<R, bool>);

template <class Op, class R>
inline constexpr bool combination_fits<combine::fold<Op>, R> =
    std::is_object_v<R> && std::is_default_constructible_v<Op> &&
    requires { requires returns_as<std::invoke_result_t<Op, R, R>, R>; };

/// The part of the options that the table depends on.
struct table_options {
  bool right_to_left;
  table_rules rules;
};

template <class... Options>
struct option_list {
  template <class Option>
  static constexpr bool has = one_of<Option, Options...>;

  template <topic Topic>
  static constexpr int count = (0 + ... + int{topic_of<Options> == Topic});

  /// The option on a topic, or void.
  template <topic Topic>
  using chosen = first_non_void<if_<topic_of<Options> == Topic, Options, void>...>;

  using combination_option = chosen<topic::combination>;
  using handler = if_<is_void<chosen<topic::handler>>, void, error_handler<chosen<topic::handler>>>;

  static constexpr combination combining = is_void<combination_option>        ? combination::standard
                                           : has<combine::most_specific_last> ? combination::all_reversed
                                                                              : combination::all_in_order;

  static constexpr auto for_table(rule_set rules) -> table_options {
    return {has<right_to_left> || (rules == rule_set::objectclass && !has<left_to_right>),
            {combining, !has<partial>, has<strict>}};
  }

  template <class R>
  static constexpr auto check_with_result() {
    if constexpr (count<topic::unknown> != 0) {
      return verdict<mistake::unknown_option<chosen<topic::unknown>>>{};
    } else if constexpr (count<topic::order> > 1 || count<topic::handler> > 1 || count<topic::combination> > 1 ||
                         (has<combine::most_specific_last> && combining == combination::standard)) {
      return verdict<mistake::conflicting_options<Options...>>{};
    } else if constexpr (!combination_fits<combination_option, R>) {
      return verdict<mistake::combination_does_not_fit<combination_option, R>>{};
    } else {
      return verdict<typename error_handler<chosen<topic::handler>>::fault>{};
    }
  }
};

}  // namespace lineage::detail
