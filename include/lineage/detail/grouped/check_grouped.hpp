// Finds the mistake in a grouped call.
#pragma once

#include <lineage/detail/grouped/element.hpp>

#include <ranges>

namespace lineage::detail {

template <class Range>
concept indexable = std::ranges::random_access_range<Range> && std::ranges::sized_range<Range>;

/// The size that a range's type fixes, or `none`.
template <class Range>
constexpr auto fixed_size() -> long long {
  if constexpr (std::is_array_v<Range>) {
    return std::extent_v<Range>;
  } else if constexpr (requires { requires Range::extent != static_cast<std::size_t>(-1); }) {
    return Range::extent;
  } else if constexpr (std::is_aggregate_v<Range> && requires { std::tuple_size<Range>::value; }) {
    return std::tuple_size_v<Range>;
  } else {
    return none;
  }
}

template <class Dispatcher, class Calls>
constexpr auto check_calls() {
  using element = std::ranges::range_reference_t<Calls>;
  if constexpr (is_void<Dispatcher>) {
    return verdict<already_reported>{};
  } else if constexpr (!element_fit<element, typename Dispatcher::parts::signature::input_list>::fits()) {
    return verdict<mistake::call_does_not_fit<element, typename Dispatcher::parts::signature::declared>>{};
  } else {
    return no_mistake{};
  }
}

template <class Dispatcher, class Calls, class Results>
constexpr auto check_results() {
  using element = std::ranges::range_reference_t<Results>;
  constexpr long long call_count = fixed_size<std::remove_cvref_t<Calls>>();
  constexpr long long result_count = fixed_size<std::remove_cvref_t<Results>>();
  if constexpr (!is_void<typename decltype(check_calls<Dispatcher, Calls>())::type>) {
    return check_calls<Dispatcher, Calls>();
  } else if constexpr (!std::is_assignable_v<element, typename Dispatcher::context::result> ||
                       dangles_as<typename Dispatcher::context::result, std::remove_reference_t<element>>) {
    return verdict<mistake::results_do_not_fit<typename Dispatcher::context::result, element>>{};
  } else if constexpr (call_count != none && result_count != none && call_count != result_count) {
    return verdict<mistake::results_of_wrong_size<std::remove_cvref_t<Calls>, std::remove_cvref_t<Results>>>{};
  } else {
    return no_mistake{};
  }
}

}  // namespace lineage::detail
