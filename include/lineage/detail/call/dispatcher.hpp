// Joins a generic's table to the code of its entries.
#pragma once

#include <lineage/detail/call/effective_method.hpp>
#include <lineage/detail/call/self_call.hpp>
#include <lineage/detail/table/dispatch_table.hpp>

namespace lineage::detail {

template <class Slot>
using looked_at = typename Slot::form::value const&;

template <class Parts, class Slots = typename Parts::signature::slot_list,
          class Domains = typename Parts::plan_type::domains,
          class Dispatched = typename Parts::signature::dispatched_slots>
struct dispatcher;

/// What is known of a generic before its table is filled. Only for one whose methods have no mistake.
template <class Signature, class Options, class Bundle>
struct generic_parts {
  using signature = Signature;
  using options = Options;
  using infos = typename paged<typename method_list<Signature, Bundle>::infos>::top;
  using plan_type = plan_for<Signature, Options, method_list<Signature, Bundle>>;
  using state = typename Signature::style::template state_for<Signature, typename Bundle::store_type>;

  /// Named by a recursive method's `self`.
  struct target {
    template <class R, class... Args>
    LINEAGE_DETAIL_INLINE static constexpr auto run(state methods, Args... args) -> R {
      return detail::select<dispatcher<generic_parts>, R, state, Args...>(methods, args...);
    }
  };

  using context = call_context<Signature, Options, state,
                               if_<(plan_type::flags & recursive_flag) != 0,
                                   typename Signature::style::template self_for<Signature, target, state>, void>,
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

/// The cases, for select.hpp, of a generic whose table has no mistake.
template <class Parts, class... Slots, class... Domains, class... Dispatched>
struct dispatcher<Parts, mp_list<Slots...>, mp_list<Domains...>, mp_list<Dispatched...>> {
  using parts = Parts;
  using context = typename Parts::context;
  using plan_type = typename Parts::plan_type;
  using table = dispatch_table<plan_type>;

  static constexpr int last = table::no_entry;
  static constexpr bool switches_on_place = table::fits_switch;

  using labels = if_<switches_on_place, typename table::labels_by_place, labels_for<last>>;

  template <int E, class Pattern = entry_pattern<plan_type, tabulated<plan_type>, E>>
  using at = effective_method<context, typename Pattern::chain::template with<typename Parts::infos>,
                              typename Pattern::classes, !(Pattern::shares && context::arguments::sharing_matters)>;

  LINEAGE_DETAIL_INLINE static constexpr auto prepare(bool& spent, typename Parts::state methods,
                                                      typename Slots::value&... arguments) -> typename context::frame {
    return {{Slots::hold(arguments, spent)...}, methods};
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
        at<last>::run(frame);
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

}  // namespace lineage::detail
