// Joins a generic's table to the code of its entries.
#pragma once

#include <lineage/detail/call/entry_code.hpp>
#include <lineage/detail/call/generic_parts.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

template <class Input>
using looked_at = typename Input::form::value const&;

/// The part of a dispatch that does not depend on the methods' types: from the arguments to the number of a case.
template <class Context, class Table, class Inputs = typename Context::signature::input_list,
          class Domains = typename Table::plan::domains,
          class Dispatched = typename Context::signature::dispatched_inputs>
struct case_finder;

template <class Context, class Table, class... Inputs, class... Domains, class... Dispatched>
struct case_finder<Context, Table, mp_list<Inputs...>, mp_list<Domains...>, mp_list<Dispatched...>> {
  using context = Context;
  using table = Table;

  static constexpr int last = table::no_entry;
  static constexpr bool switches_on_place = table::fits_switch;

  using labels = if_<switches_on_place, typename table::labels_by_place, labels_for<last>>;

  /// Finds and runs the methods for one call. `Cases` is the generic's dispatcher.
  template <class Cases, class State>
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_LOCAL_COPY static constexpr auto dispatch(
      State methods, passed_on<typename Inputs::argument>... arguments) -> typename context::result {
    bool moved_from = false;
    auto frame = prepare<Cases>(moved_from, methods, arguments...);  // Not const: GCC would then keep it in memory.
    return detail::select<Cases, typename context::result>(number(frame), frame);
  }

  template <class Cases, class State>
  LINEAGE_DETAIL_INLINE static constexpr auto prepare(bool& moved_from, State methods,
                                                      typename Inputs::value&... arguments) -> typename context::frame {
    if constexpr (std::is_same_v<State, typename context::state>) {
      return {context::arguments::hold(moved_from, arguments...), methods};
    } else {
      return {context::arguments::hold(moved_from, arguments...), {methods, &dispatch<Cases, State>}};
    }
  }

  LINEAGE_DETAIL_INLINE static constexpr auto entry(typename context::frame const& frame) noexcept -> unsigned {
    return table::entry(detail::table_key<Domains>(Dispatched::found_in(frame))...);
  }

  LINEAGE_DETAIL_INLINE static constexpr auto number(typename context::frame const& frame)
      -> if_<switches_on_place, std::uint64_t, unsigned> {
    if constexpr (switches_on_place) {
      // The switch itself rejects a first key that is out of range. Checking a lone key here as well makes GCC test for
      // the first class before it jumps, which helps a small switch but spoils a jump table.
      constexpr int first_checked = sizeof...(Domains) > 1 || labels::keep_apart ? 1 : 0;
      if (table::template out_of_range<first_checked>(detail::table_key<Domains>(Dispatched::found_in(frame))...))
          [[unlikely]] {
        context::failure_path::template raise<context, table::has_gap ? failure::no_entry : failure::unknown_class>(
            frame);
      }
      return table::flat_place(detail::table_key<Domains>(Dispatched::found_in(frame))...);
    } else {
      return entry(frame);
    }
  }

  /// Reads the address and key of an argument, without moving from the argument.
  template <class Domain, class Input>
  LINEAGE_DETAIL_INLINE static constexpr auto look_at(looked_at<Input> argument) -> seen_argument<Domain> {
    auto const found = Input::form::locate(argument);
    return {found.object, detail::table_key<Domain>(found)};
  }

  LINEAGE_DETAIL_INLINE static constexpr auto entry_for(looked_at<Dispatched>... arguments) -> unsigned {
    return table::entry(look_at<Domains, Dispatched>(arguments).key...);
  }
};

/// The cases, for select.hpp, of a generic whose table has no mistake.
template <class Parts>
struct dispatcher : case_finder<typename Parts::context, dispatch_table<typename Parts::plan_type>> {
  using parts = Parts;
  using plan_type = typename Parts::plan_type;

  using infos = typename Parts::infos;
  using context = typename Parts::context;
  using codes = entry_codes<plan_type, context::arguments::sharing_matters, Parts::is_ordinary::value>;

  template <int E>
  using at = typename codes::template at<E>::template of<context, infos>;
};

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
