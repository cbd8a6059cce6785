// Joins a generic's table to the code of its entries.
#pragma once

#include <lineage/detail/call/effective_method.hpp>
#include <lineage/detail/call/self_call.hpp>
#include <lineage/detail/table/dispatch_table.hpp>

namespace lineage::detail {

template <class Slot>
using looked_at = typename Slot::form::value const&;



/// What is known of a generic before its table is filled. Only for one whose methods have no mistake.
template <class Signature, class Options, class Bundle>
struct generic_parts {
  using signature = Signature;
  using options = Options;
  using infos = typename paged<typename method_list<Signature, Bundle>::infos>::top;
  using plan_type = plan_for<Signature, Options, method_list<Signature, Bundle>>;
  using state = typename Signature::style::template state_for<Signature, typename Bundle::store_type>;

  using ends = ends_of<Bundle>;
  using context = call_context<Signature, Options,
                               if_<(plan_type::flags & recursive_flag) != 0,
                                   typename Signature::style::template recursive_state_for<Signature, state, typename ends::last>, state>,
                               closed_failure<typename plan_type::domains>>;
};

/// The chain and exact classes of entry E of a stage of the table. The numbers after the last entry are failures.
template <class Plan, class Table, int E, bool = (E < Table::value.keys.size)>
struct entry_pattern {
  using chain = typename pattern_at<Plan, Table, Table::value.keys.nodes[E].head>::type;
  using classes = typename exact_classes<Plan, Table::value.keys.nodes[E].tail>::type;

  static constexpr bool shares =
      surely_takes_next(Plan::methods.facts[Table::value.lists.nodes[Table::value.keys.nodes[E].head].head]);
};

template <class Plan, class Table, int E>
struct entry_pattern<Plan, Table, E, false> {
  using chain = fixed_pattern<failing<E != dispatch_table<Plan>::no_entry ? failure::inexact
                                      : Table::value.has_gap              ? failure::no_entry
                                                                          : failure::unknown_class>>;
  using classes = void;

  static constexpr bool shares = false;
};

/// The part of a dispatch that does not depend on the methods' types: from the arguments to the number of a case.
template <class Context, class Table, class Slots = typename Context::signature::slot_list,
          class Domains = typename Table::plan::domains, class Dispatched = typename Context::signature::dispatched_slots>
struct case_finder;

template <class Context, class Table, class... Slots, class... Domains, class... Dispatched>
struct case_finder<Context, Table, mp_list<Slots...>, mp_list<Domains...>, mp_list<Dispatched...>> {
  using context = Context;
  using table = Table;

  static constexpr int last = table::no_entry;
  static constexpr bool switches_on_place = table::fits_switch;

  using labels = if_<switches_on_place, typename table::labels_by_place, labels_for<last>>;

  template <class Name, class State>
  LINEAGE_DETAIL_INLINE static constexpr auto prepare(bool& spent, State methods, typename Slots::value&... arguments) -> typename context::frame {
    if constexpr (std::is_same_v<State, typename context::state>) {
      return {{Slots::hold(arguments, spent)...}, methods};
    } else {
      return {{Slots::hold(arguments, spent)...},
              {methods, &select<Name, typename context::result, State, passed_on<typename Slots::argument>...>}};
    }
  }

  LINEAGE_DETAIL_INLINE static constexpr auto entry(typename context::frame const& frame) noexcept -> unsigned {
    return table::entry(detail::table_key<Domains>(Dispatched::found_in(frame))...);
  }

  LINEAGE_DETAIL_INLINE static constexpr auto number(typename context::frame const& frame)
      -> if_<switches_on_place, std::uint64_t, unsigned> {
    if constexpr (switches_on_place) {
      // The switch checks the first key, so only a lone one is checked here, where compilers merge the two checks.
      if (table::template out_of_range<(sizeof...(Domains) > 1 ? 1 : 0)>(
              detail::table_key<Domains>(Dispatched::found_in(frame))...)) [[unlikely]] {
        context::failure_path::template raise<context, table::has_gap ? failure::no_entry : failure::unknown_class>(frame);
      }
      return table::flat_place(detail::table_key<Domains>(Dispatched::found_in(frame))...);
    } else {
      return entry(frame);
    }
  }

  /// What an argument is, without taking it.
  template <class Domain, class Slot>
  LINEAGE_DETAIL_INLINE static constexpr auto look_at(looked_at<Slot> argument) -> seen_argument<Domain> {
    auto const found = Slot::form::locate(argument);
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
  using name = cases_name<dispatcher, typename Parts::signature::declared, typename Parts::ends::first, typename Parts::ends::last>;

  template <int E, class Pattern = entry_pattern<plan_type, tabulated<plan_type>, E>>
  using at = effective_method<typename Parts::context, typename Pattern::chain::template with<typename Parts::infos>,
                              typename Pattern::classes, !(Pattern::shares && Parts::context::arguments::sharing_matters)>;
};

}  // namespace lineage::detail
