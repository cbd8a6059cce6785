// Reads one call from a range, and stores its result.
#pragma once

#include <lineage/detail/mistake/grouped.hpp>
#include <lineage/generic.hpp>

#include <iterator>
#include <tuple>

namespace lineage::detail {

template <class Given, class Argument>
concept points_to_argument = std::is_reference_v<Argument> && requires(Given&& given) {
  given == nullptr;
  { *given } -> converts<Argument>;
};

template <class Given, class Argument>
concept stands_for = converts<Given, Argument> || points_to_argument<Given, Argument>;

template <class Handler>
[[noreturn]] LINEAGE_DETAIL_COLD void raise_null_in_batch() {
  raise<unknown_class, Handler>(message()
                                << "lineage: unknown class: a null pointer stands for a reference in a grouped call");
}

template <class Argument, class Handler, class Given>
LINEAGE_DETAIL_INLINE constexpr auto as_argument(Given&& given) -> decltype(auto) {
  if constexpr (converts<Given, Argument>) {
    return std::forward<Given>(given);
  } else {
    if (given == nullptr) [[unlikely]] {
      raise_null_in_batch<Handler>();
    }
    return *given;
  }
}

template <std::size_t I, bool Single, class Element>
LINEAGE_DETAIL_INLINE constexpr auto part_of(Element&& element) -> decltype(auto) {
  if constexpr (Single) {
    return std::forward<Element>(element);
  } else if constexpr (requires { std::forward<Element>(element).template get<I>(); }) {
    return std::forward<Element>(element).template get<I>();
  } else {
    using std::get;
    return get<I>(std::forward<Element>(element));
  }
}

template <class Element, class Holders,
          class Positions = std::make_index_sequence<boost::mp11::mp_size<Holders>::value>>
struct element_fit;

template <class Element, class... Holders, std::size_t... Is>
struct element_fit<Element, mp_list<Holders...>, std::index_sequence<Is...>> {
  static constexpr bool single = sizeof...(Holders) == 1 && (stands_for<Element, typename Holders::argument> && ...);

  static constexpr auto fits() -> bool {
    if constexpr (single) {
      return true;
    } else if constexpr (requires {
                           requires std::tuple_size<std::remove_cvref_t<Element>>::value == sizeof...(Holders);
                         }) {
      return (stands_for<decltype(detail::part_of<Is, false>(std::declval<Element>())), typename Holders::argument> &&
              ...);
    } else {
      return false;
    }
  }
};

/// Stands in for the results when they are not wanted.
struct no_results {};

template <class Engine, class Calls, class Results, class Holders = typename Engine::protocol::holders,
          class Positions = std::make_index_sequence<boost::mp11::mp_size<Holders>::value>,
          class Dispatched = typename axes_of<typename Engine::protocol>::positions>
struct batch;

/// `Calls` and `Results` are iterators.
template <class Engine, class Calls, class Results, class... Holders, std::size_t... Is, int... Dispatched>
struct batch<Engine, Calls, Results, mp_list<Holders...>, std::index_sequence<Is...>, ints<Dispatched...>> {
  using engine_type = Engine;
  using handler = typename Engine::settings::handler;
  using element = std::iter_reference_t<Calls>;

  static constexpr bool single = element_fit<element, mp_list<Holders...>>::single;

  typename Engine::state const* methods;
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
    return Engine::table_type::entry(Engine::template sight<Dispatched>(argument<Dispatched>(call)).key...);
  }

  /// Runs a call by the given case, unless it turns out to belong to another. Says whether it ran.
  template <class Case, unsigned Number>
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto try_case(std::size_t i) const -> bool {
    if (entry_at(i) != Number) [[unlikely]] {
      return false;
    }
    run<Case>(i);
    return true;
  }

  LINEAGE_DETAIL_NOINLINE constexpr void dispatch(std::size_t i) const { run<void>(i); }

 private:
  template <std::size_t I>
  LINEAGE_DETAIL_INLINE static constexpr auto argument(std::remove_reference_t<element>& call) -> decltype(auto) {
    using wanted = typename type_at<mp_list<Holders...>, static_cast<int>(I)>::argument;
    using part = decltype(detail::part_of<I, single>(static_cast<element&&>(call)));
    if constexpr (!std::is_reference_v<part> && converts<part, wanted>) {
      return detail::part_of<I, single>(static_cast<element&&>(call));
    } else {
      return detail::as_argument<wanted, handler>(detail::part_of<I, single>(static_cast<element&&>(call)));
    }
  }

  /// A void Case means whichever the table gives.
  template <class Case>
  LINEAGE_DETAIL_INLINE constexpr void run_with([[maybe_unused]] std::size_t i,
                                                typename Holders::argument... arguments) const {
    if constexpr (std::is_same_v<Results, no_results>) {
      static_cast<void>(result_of<Case>(arguments...));
    } else {
      results[static_cast<std::iter_difference_t<Results>>(i)] = result_of<Case>(arguments...);
    }
  }

  template <class Case>
  LINEAGE_DETAIL_INLINE constexpr auto result_of(typename Holders::value&... arguments) const ->
      typename Engine::result {
    if constexpr (is_void<Case>) {
      return Engine::run(methods, arguments...);
    } else {
      return Case::run(methods, Holders::hold(arguments, false)...);
    }
  }

  template <class Case>
  LINEAGE_DETAIL_INLINE constexpr void run(std::size_t i) const {
    element call = calls[static_cast<std::iter_difference_t<Calls>>(i)];
    run_with<Case>(i, argument<Is>(call)...);
  }
};

}  // namespace lineage::detail
