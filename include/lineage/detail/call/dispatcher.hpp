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
  using emblem = typename first_of_newest<Bundle>::type;

  // The state is in the type of `self` and `next`. With a local name, each file would get its own copy of a method that
  // takes one, and of its static variables.
  using is_state_private = std::bool_constant<(plan_type::flags & (takes_next_flag | recursive_flag | on_flag)) == 0 &&
                                              !LINEAGE_DETAIL_IS_STATELESS(Bundle)>;
  using state = typename Signature::style::template state_for<
      Signature, local_name_if<is_state_private::value, typename Bundle::store_type, emblem>>;
  using context =
      context_for<Signature, Options,
                  if_<(plan_type::flags & recursive_flag) != 0,
                      typename Signature::style::template recursive_state_for<Signature, state, emblem>, state>,
                  closed_failure<typename plan_type::domains>>;
  using is_ordinary = std::bool_constant<(plan_type::flags & on_flag) == 0 && !argument_list<Signature>::has_move_only>;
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

template <class Context, class Infos, class Reader, bool Alone, class Rest, class... Hidden>
struct shared_calls
    : calls_for<Context, typename Reader::traits, typename Reader::slot_list,
                mp_list<typename Hidden::template with<Infos>...>, typename Rest::template with<Infos>, void, Alone> {};

/// `of` is the code of a chain's pattern, for the methods of one generic.
template <class Pattern, class Classes, bool Alone, bool Ordinary>
struct pattern_code {
  template <class Context, class Infos>
  using of = effective_method<Context, typename Pattern::template with<Infos>, Classes, Alone>;
};

/// The same code, found without instantiating anything else for each method. That spares a fifth of the build time.
template <class Path, class Rest, class... Hidden, bool Alone>
struct pattern_code<link_pattern<method_number<Path, false>, Rest, Hidden...>, void, Alone, true> {
  template <class Context, class Infos, class Info = typename Path::template in<Infos>>
  using of = typename shared_calls<Context, Infos, typename Info::reader, Alone, Rest,
                                   Hidden...>::type::template of<typename Info::call>;
};

/// `Ordinary` if no method is an on_method, and no argument move-only.
template <class Plan, bool SharingMatters, bool Ordinary>
struct entry_codes {
  template <int E>
  struct at : pattern_code<typename entry_pattern<Plan, tabulated<Plan>, E>::chain,
                           typename entry_pattern<Plan, tabulated<Plan>, E>::classes,
                           !(entry_pattern<Plan, tabulated<Plan>, E>::shares && SharingMatters), Ordinary> {};
};

/// The part of a dispatch that does not depend on the methods' types: from the arguments to the number of a case.
template <class Context, class Table, class Slots = typename Context::signature::slot_list,
          class Domains = typename Table::plan::domains,
          class Dispatched = typename Context::signature::dispatched_slots>
struct case_finder;

template <class Context, class Table, class... Slots, class... Domains, class... Dispatched>
struct case_finder<Context, Table, mp_list<Slots...>, mp_list<Domains...>, mp_list<Dispatched...>> {
  using context = Context;
  using table = Table;

  static constexpr int last = table::no_entry;
  static constexpr bool switches_on_place = table::fits_switch;

  using labels = if_<switches_on_place, typename table::labels_by_place, labels_for<last>>;

  template <class Name, class State>
  LINEAGE_DETAIL_INLINE static constexpr auto prepare(bool& spent, State methods, typename Slots::value&... arguments)
      -> typename context::frame {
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
      // The switch checks the first key. Checking a lone one here as well makes GCC test for the first class before it
      // jumps, which suits a small switch and spoils a table.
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
  using name = local_name<dispatcher, typename Parts::signature::declared, typename Parts::emblem>;

  using infos = typename Parts::infos;
  using context = typename Parts::context;
  using codes = entry_codes<plan_type, context::arguments::sharing_matters, Parts::is_ordinary::value>;

  template <int E>
  using at = typename codes::template at<E>::template of<context, infos>;
};

}  // namespace lineage::detail
