// Many calls at once, in an order that the processor can predict.
#pragma once

#include <lineage/lineage.hpp>
// After the core, which keeps the chain of includes in an error short.
#include <lineage/detail/grouped/check_grouped.hpp>
#include <lineage/detail/grouped/schedule.hpp>

#include <ranges>

namespace lineage {

/// Calls a generic once for each element of `calls`, reordered so that calls with the same methods run together. An
/// element is a tuple-like of arguments, or the only argument. `results` is optional.
///
///   lineage::call_grouped(corners, calls, results);
template <detail::a_generic Generic, detail::indexable Calls>
LINEAGE_DETAIL_PER_MODE constexpr void call_grouped(Generic const& generic, Calls&& calls) {
  using mistake = typename decltype(detail::check_calls<detail::dispatcher_of<Generic>, Calls>())::type;
  static_assert(detail::report(detail::blame<mistake>));
  if constexpr (detail::is_void<mistake>) detail::run_grouped(generic, calls, detail::no_results{});
}

/// Also assigns the result of `calls[i]` to `results[i]`. If the sizes differ, raises `dispatch_error` before any call.
template <detail::a_generic Generic, detail::indexable Calls, detail::indexable Results>
LINEAGE_DETAIL_PER_MODE constexpr void call_grouped(Generic const& generic, Calls&& calls, Results&& results) {
  using dispatcher = detail::dispatcher_of<Generic>;
  using mistake = typename decltype(detail::check_results<dispatcher, Calls, Results>())::type;
  static_assert(detail::report(detail::blame<mistake>));
  if constexpr (detail::is_void<mistake>) {
    auto const call_count = static_cast<std::size_t>(std::ranges::size(calls));
    auto const result_count = static_cast<std::size_t>(std::ranges::size(results));
    if (call_count != result_count) {
      detail::raise<dispatch_error, typename dispatcher::context::options::handler,
                    typename dispatcher::parts::signature::declared>(
          detail::message() << "lineage: call_grouped has " << call_count << " calls but room for " << result_count
                            << " results");
    }
    detail::run_grouped(generic, calls, std::ranges::begin(results));
  }
}

}  // namespace lineage
