// Many calls at once, in an order that the processor can predict.
#pragma once

#include <lineage/lineage.hpp>
// After the core, which keeps the chain of includes in an error short.
#include <lineage/detail/grouped/schedule.hpp>

#include <ranges>

namespace lineage {

namespace detail {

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

template <class Engine, class Calls>
constexpr auto check_calls() {
  using element = std::ranges::range_reference_t<Calls>;
  if constexpr (is_void<Engine>) {
    return verdict<already_reported>{};
  } else if constexpr (!element_fit<element, typename Engine::protocol::holders>::fits()) {
    return verdict<mistake::call_does_not_fit<element, typename Engine::protocol::signature>>{};
  } else {
    return no_mistake{};
  }
}

template <class Engine, class Calls, class Results>
constexpr auto check_results() {
  using element = std::ranges::range_reference_t<Results>;
  constexpr long long call_count = fixed_size<std::remove_cvref_t<Calls>>();
  constexpr long long result_count = fixed_size<std::remove_cvref_t<Results>>();
  if constexpr (!is_void<typename decltype(check_calls<Engine, Calls>())::type>) {
    return check_calls<Engine, Calls>();
  } else if constexpr (!std::is_assignable_v<element, typename Engine::result>) {
    return verdict<mistake::results_do_not_fit<typename Engine::result, element>>{};
  } else if constexpr (call_count != none && result_count != none && call_count != result_count) {
    return verdict<mistake::results_of_wrong_size<std::remove_cvref_t<Calls>, std::remove_cvref_t<Results>>>{};
  } else {
    return no_mistake{};
  }
}

template <class Generic, class Calls, class Results>
constexpr void run_grouped(Generic const& generic, Calls& calls, Results const& results) {
  using calls_type = batch<engine_of<Generic>, std::ranges::iterator_t<Calls>, Results>;
  schedule<calls_type>::run({generic_access::state_of(generic), std::ranges::begin(calls), results},
                            static_cast<std::size_t>(std::ranges::size(calls)));
}

}  // namespace detail

/// Calls `generic` once for each element of `calls`, in an unspecified order, so that calls that share a method run
/// together. An element is a tuple-like of arguments, or the only argument; a pointer may stand for a reference.
/// If a call throws, some of the others have run and the rest never do. Uses no heap.
template <detail::a_generic Generic, detail::indexable Calls>
constexpr void call_grouped(Generic const& generic, Calls&& calls) {
  using mistake = typename decltype(detail::check_calls<detail::engine_of<Generic>, Calls>())::type;
  static_assert(detail::report(detail::blame<mistake>));
  if constexpr (detail::is_void<mistake>) detail::run_grouped(generic, calls, detail::no_results{});
}

/// Also assigns the result of `calls[i]` to `results[i]`. If the sizes differ, raises `dispatch_error` before any call.
template <detail::a_generic Generic, detail::indexable Calls, detail::indexable Results>
constexpr void call_grouped(Generic const& generic, Calls&& calls, Results&& results) {
  using engine = detail::engine_of<Generic>;
  using mistake = typename decltype(detail::check_results<engine, Calls, Results>())::type;
  static_assert(detail::report(detail::blame<mistake>));
  if constexpr (detail::is_void<mistake>) {
    auto const call_count = static_cast<std::size_t>(std::ranges::size(calls));
    auto const result_count = static_cast<std::size_t>(std::ranges::size(results));
    if (call_count != result_count) {
      detail::raise<dispatch_error, typename engine::settings::handler>(
          detail::message() << "lineage: call_grouped has " << call_count << " calls but room for " << result_count
                            << " results");
    }
    detail::run_grouped(generic, calls, std::ranges::begin(results));
  }
}

}  // namespace lineage
