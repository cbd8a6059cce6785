// The code of a generic on the short path.
#pragma once

#include <lineage/detail/call/short_plan.hpp>
#include <lineage/detail/meta/select.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

/// Calls a method. `Holder` is its cell of the store, or some_bundle if it has no state.
/// `Is` are the positions of the arguments. Without optimization there is a symbol for each method, so this class and
/// its function name as little as they can.
template <class Calls, class F, class Holder, int... Is>
struct short_call {
  template <class Same = Calls>
  LINEAGE_DETAIL_CASE_CODE static constexpr auto run(typename Same::arguments const& held,
                                                     [[maybe_unused]] Holder const& holder) -> typename Calls::result {
    LINEAGE_DETAIL_CALLS(F, void());
    if constexpr (LINEAGE_DETAIL_IS_STATELESS(F)) {
      LINEAGE_DETAIL_RETURN(
          typename Calls::result,
          F{}(short_method<Calls, method_sketch<F>>::template parameter<Is>::template get<true>(held)...))
    } else {
      LINEAGE_DETAIL_RETURN(
          typename Calls::result,
          holder.value(short_method<Calls, method_sketch<F>>::template parameter<Is>::template get<true>(held)...))
    }
  }
};

template <class Calls, bool HasGap>
struct short_failure {
  [[noreturn]] LINEAGE_DETAIL_INLINE LINEAGE_DETAIL_ANYWHERE static inline auto run(
      typename Calls::arguments const& held, some_bundle const& /*methods*/) -> typename Calls::result {
    Calls::template fail<HasGap>(held);
  }
};

template <class Calls, class Table, class ArgumentPositions, class MethodPositions, class... Fs>
struct short_cases;

/// The cases, for select.hpp, of a generic with more than a few methods. Each case takes the bundle as a reference to
/// its own method's cell, so that the name of the case does not list the other methods.
template <class Calls, class Table, int... Arguments, int... Is, class... Fs>
struct short_cases<Calls, Table, ints<Arguments...>, ints<Is...>, Fs...> {
  using keys = key_range<typename Calls::domain>;
  using calls = mp_list<
      short_call<Calls, Fs, if_<LINEAGE_DETAIL_IS_STATELESS(Fs), some_bundle, part_cell<Is, Fs>>, Arguments...>...,
      short_failure<Calls, Table::winners.has_gap>>;

  static constexpr int last = Table::count;
  static constexpr bool switches_on_key =
      LINEAGE_DETAIL_USES_SWITCHES && keys::span <= max_switch_labels && last <= max_switch_labels;

  using labels = if_<switches_on_key, labels_by_cell<short_cells<Table>, int{keys::span}, last>, switches_for<last>>;

  template <int I>
  using at = type_at<calls, I>;

  LINEAGE_DETAIL_LOCAL_COPY static constexpr auto dispatch(
      bundle<0, Fs...> const& methods,
      passed_on<typename type_at<typename Calls::signature::input_list, Arguments>::argument>... given) ->
      typename Calls::result {
    bool moved_from = false;
    auto held = argument_list<typename Calls::signature>::hold(moved_from, given...);
    unsigned const key = Calls::key_in(held);
    if constexpr (switches_on_key) {
      return detail::select<short_cases, typename Calls::result>(key - keys::lowest, held, methods);
    } else {
      return detail::select<short_cases, typename Calls::result>(short_cells<Table>::method_for(key), held, methods);
    }
  }
};

struct key_itself {
  LINEAGE_DETAIL_DELIVERY static constexpr auto method_for(unsigned key) noexcept -> unsigned { return key; }
};

/// Without optimization the labels lie far apart. A table of jumps would otherwise make each generic a quarter larger.
inline constexpr unsigned long long label_step = LINEAGE_DETAIL_USES_SWITCHES ? 1 : 1024;

template <class Table>
struct short_labels {
  static constexpr direct_labels value =
      detail::label_methods(Table::winners, key_range<typename Table::domain>::lowest);
};

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): F is a type.
#define LINEAGE_DETAIL_ARGUMENTS(F) short_method<Calls, method_sketch<F>>::template parameter<Is>::template get<true>(held)...
#define LINEAGE_DETAIL_CALL(F, position) \
  LINEAGE_DETAIL_CALLS(F, void()); \
  if constexpr (LINEAGE_DETAIL_IS_STATELESS(F)) { \
    LINEAGE_DETAIL_RETURN(result, F{}(LINEAGE_DETAIL_ARGUMENTS(F))) \
  } else { \
    LINEAGE_DETAIL_RETURN(result, static_cast<part_cell<position, F> const&>(*state.methods).value(LINEAGE_DETAIL_ARGUMENTS(F))) \
  }
#define LINEAGE_DETAIL_CASE(n) \
  case labels::value.label[n] * label_step: \
    if constexpr (labels::value.has_case[n]) { \
      LINEAGE_DETAIL_CALL(F##n, n) \
    } \
    break;
// NOLINTEND(bugprone-macro-parentheses)
// clang-format on

template <class Calls, class Positions = indices<Calls::signature::size>>
struct short_dispatch;

template <class Calls, int... Is>
struct short_dispatch<Calls, ints<Is...>> {
  template <int I>
  using input LINEAGE_DETAIL_NO_DEBUG = type_at<typename Calls::signature::input_list, I>;
  using result LINEAGE_DETAIL_NO_DEBUG = typename Calls::result;

  /// The dispatch of a generic with a few methods. It calls the lambdas directly from a switch, which saves
  /// compiling a function for each method.
  template <class Specializers, class F0, class F1 = void, class F2 = void, class F3 = void, class F4 = void,
            class F5 = void, class F6 = void, class F7 = void, class State>
  LINEAGE_DETAIL_SMALL_DISPATCH static constexpr auto dispatch([[maybe_unused]] State state,
                                                               passed_on<typename input<Is>::argument>... given)
      -> result {
    using table LINEAGE_DETAIL_NO_DEBUG = short_table<typename Calls::domain, Calls::is_total, Specializers>;
    using labels LINEAGE_DETAIL_NO_DEBUG = short_labels<table>;
    bool moved_from = false;
    auto held = argument_list<typename Calls::signature>::hold(moved_from, given...);
    // The check comes first, so that methods which return constants become a table of those constants.
    if (labels::value.usual == none || Calls::admits(held)) [[likely]] {
      // clang-format off
      switch (if_<labels::value.by_key, key_itself, short_cells<table>>::method_for(Calls::key_in(held)) * label_step) {
        LINEAGE_DETAIL_CASE(0) LINEAGE_DETAIL_CASE(1) LINEAGE_DETAIL_CASE(2) LINEAGE_DETAIL_CASE(3)
        LINEAGE_DETAIL_CASE(4) LINEAGE_DETAIL_CASE(5) LINEAGE_DETAIL_CASE(6) LINEAGE_DETAIL_CASE(7)
        default: break;
      }
      if constexpr (labels::value.usual != none) {
        using usual LINEAGE_DETAIL_NO_DEBUG = typename page_place<labels::value.usual>::template in<page<F0, F1, F2, F3, F4, F5, F6, F7>>;
        LINEAGE_DETAIL_CALL(usual, labels::value.usual)
      }
    }
    Calls::template fail<table::winners.has_gap>(held);
    // clang-format on
  }
};

#undef LINEAGE_DETAIL_CASE
#undef LINEAGE_DETAIL_CALL
#undef LINEAGE_DETAIL_ARGUMENTS

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
