// Runs one call of a range, and stores its result.
#pragma once

#include <lineage/detail/grouped/element.hpp>

namespace lineage::detail {

/// Stands in for the results when they are not wanted.
struct no_results {};

template <class Dispatcher, class Calls, class Results,
          class Inputs = typename Dispatcher::parts::signature::input_list,
          class Positions = indices<length_of<Inputs>>,
          class Dispatched = typename Dispatcher::parts::signature::positions::dispatched>
struct batch;

/// `Calls` and `Results` are iterators. Each argument is taken from its element in the
/// expression that uses it, so that any temporary lives as long as it would in a plain call.
template <class Dispatcher, class Calls, class Results, class... Inputs, int... Is, int... Dispatched>
struct batch<Dispatcher, Calls, Results, mp_list<Inputs...>, ints<Is...>, ints<Dispatched...>> {
  using dispatcher_type = Dispatcher;
  using context = typename dispatcher_type::context;
  using state = typename dispatcher_type::parts::state;
  using element = std::iter_reference_t<Calls>;

  static constexpr bool single = element_fit<element, mp_list<Inputs...>>::single;

  template <int I>
  using input = type_at<mp_list<Inputs...>, I>;

  template <int I>
  using part = decltype(detail::part_of<I, single>(std::declval<element>()));

  template <int I>
  using given = decltype(detail::as_argument<typename input<I>::argument, context>(std::declval<part<I>>()));

  /// Whether the calls can be grouped by entry. Otherwise they must run in the order given.
  static constexpr bool can_sort =
      free_to_read<element> && (can_look_at<input<Dispatched>, part<Dispatched>, given<Dispatched>> && ...);

  LINEAGE_DETAIL_MAY_BE_EMPTY state methods;
  Calls calls;
  Results results;

  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto from(std::size_t start) const -> batch {
    if constexpr (std::is_same_v<Results, no_results>) {
      return {methods, calls + static_cast<std::iter_difference_t<Calls>>(start), results};
    } else {
      return {methods, calls + static_cast<std::iter_difference_t<Calls>>(start),
              results + static_cast<std::iter_difference_t<Results>>(start)};
    }
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto entry_at(std::size_t i) const -> unsigned {
    element call = calls[static_cast<std::iter_difference_t<Calls>>(i)];
    return dispatcher_type::entry_for(
        detail::as_lvalue(detail::as_argument<typename input<Dispatched>::argument, context>(
            detail::part_of<Dispatched, single>(static_cast<element&&>(call))))...);
  }

  /// Runs call `i` with the code of entry `Case`, unless the call turns out to belong to another entry. Returns whether
  /// it ran.
  template <int Case>
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto try_case(std::size_t i) const -> bool {
    if (entry_at(i) != unsigned{Case}) [[unlikely]] {
      return false;
    }
    run<Case>(i);
    return true;
  }

  LINEAGE_DETAIL_NOINLINE constexpr void dispatch(std::size_t i) const { run<none>(i); }

  /// A Case of `none` means whichever the table gives.
  template <int Case>
  LINEAGE_DETAIL_INLINE constexpr void run(std::size_t i) const {
    element call = calls[static_cast<std::iter_difference_t<Calls>>(i)];
    run_with<Case>(i, detail::as_argument<typename Inputs::argument, context>(
                          detail::part_of<Is, single>(static_cast<element&&>(call)))...);
  }

 private:
  template <int Case>
  LINEAGE_DETAIL_INLINE constexpr void run_with([[maybe_unused]] std::size_t i,
                                                typename Inputs::argument... arguments) const {
    if constexpr (std::is_same_v<Results, no_results>) {
      static_cast<void>(result_of<Case>(arguments...));
    } else {
      results[static_cast<std::iter_difference_t<Results>>(i)] = result_of<Case>(arguments...);
    }
  }

  template <int Case>
  LINEAGE_DETAIL_INLINE constexpr auto result_of(typename Inputs::value&... arguments) const ->
      typename context::result {
    if constexpr (Case == none) {
      return Dispatcher::template dispatch<typename Dispatcher::parts::methods>(methods, arguments...);
    } else {
      bool moved_from = false;
      return dispatcher_type::template at<Case>::run(
          dispatcher_type::template prepare<typename Dispatcher::parts::methods>(moved_from, methods, arguments...));
    }
  }
};

}  // namespace lineage::detail
