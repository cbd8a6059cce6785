// Finds the first mistake in a generic, and any method that deserves a warning.
#pragma once

#include <lineage/detail/call/check_chain.hpp>
#include <lineage/detail/call/full_path.hpp>
#include <lineage/detail/method/check_device.hpp>
#include <lineage/detail/table/check_table.hpp>

namespace lineage::detail {

template <class Parts, class Table, int E, class Pattern = entry_pattern<typename Parts::plan_type, Table, E>>
using entry_facts = chain_facts<typename Parts::context, typename Pattern::chain::template with<typename Parts::infos>,
                                typename Pattern::classes, true>;

/// The first mistake in a range of entries. The search stops at that mistake, and halves the range so that
/// instantiations do not nest deeply.
template <class Parts, class Table, int First = 0, int Count = Table::value.keys.size>
struct entry_mistake {
  using early = entry_mistake<Parts, Table, First, Count / 2>;
  using type = typename if_<is_void<typename early::type>,
                            entry_mistake<Parts, Table, First + Count / 2, Count - Count / 2>, early>::type;
};

template <class Parts, class Table, int First>
struct entry_mistake<Parts, Table, First, 1> {
  using type = typename entry_facts<Parts, Table, First>::mistake;
};

template <class Parts, class Table, int First>
struct entry_mistake<Parts, Table, First, 0> : no_mistake {};

/// Only `on` methods and move-only arguments need a check for each chain. Any other method was checked in full when it
/// was read.
template <class Parts>
concept has_chains_to_check = (Parts::plan_type::flags & on_flag) != 0 || Parts::context::arguments::has_move_only;

template <class Parts>
using chain_mistake = typename if_<has_chains_to_check<Parts>,
                                   entry_mistake<Parts, tabulated<typename Parts::plan_type>>, no_mistake>::type;

/// Checks the entries of the table's first stage, before the rest is filled. A large table is slow to fill, and an `on`
/// method that cannot take its classes usually fails in the first cells.
template <class Parts, class Start = stage<typename Parts::plan_type, 0>>
using early_chain_mistake =
    typename if_<has_chains_to_check<Parts> && !Start::value.finished(), entry_mistake<Parts, Start>, no_mistake>::type;

template <class Parts, class Table = tabulated<typename Parts::plan_type>,
          class Entries = indices<Table::value.keys.size>>
struct all_entries;

template <class Parts, class Table, int... Es>
struct all_entries<Parts, Table, ints<Es...>> {
  using with_next = mp_append<mp_list<>, typename entry_facts<Parts, Table, Es>::with_next...>;
  static constexpr array<entry_reach, sizeof...(Es)> reaches{{entry_facts<Parts, Table, Es>::reach...}};
};

/// Finds the methods that never run. `Entries` is an all_entries, or void if every chain runs to its end.
template <class Plan, class Entries>
struct liveness {
  static constexpr auto find_usage() {
    entry_reach const* reaches = nullptr;
    if constexpr (!is_void<Entries>) reaches = Entries::reaches.at;
    return find_method_usage<Plan::storage.size, tabulated<Plan>::value.keys.size>(
        model<typename Plan::hierarchy>::lists, Plan::methods, Plan::index, tabulated<Plan>::value, reaches,
        !is_void<Entries>);
  }

  static constexpr auto usage = find_usage();

  // `state` and `advance` make the search for dead methods a job that stages.hpp can resume.
  using state = dead_method_search<Plan::storage.size>;

  static constexpr void advance(state& so_far) {
    so_far.advance(model<typename Plan::hierarchy>::lists, Plan::layout, Plan::index, dispatch_table<Plan>::cells.at,
                   usage, work_per_evaluation);
  }
};

template <class Parts>
using liveness_of =
    liveness<typename Parts::plan_type, if_<(Parts::plan_type::flags & on_flag) != 0, all_entries<Parts>, void>>;

/// The checks that need the table, cheapest first.
template <class Parts>
constexpr auto check_entries() {
  using plan = typename Parts::plan_type;
  using signature = typename Parts::signature;
  if constexpr (!is_void<typename decltype(check_plan<signature, plan, typename Parts::infos>())::type>) {
    return check_plan<signature, plan, typename Parts::infos>();
  } else if constexpr (!is_void<early_chain_mistake<Parts>>) {
    return verdict<early_chain_mistake<Parts>>{};
  } else if constexpr (!is_void<typename decltype(check_table<signature, plan, typename Parts::infos>())::type>) {
    return check_table<signature, plan, typename Parts::infos>();
  } else if constexpr (!is_void<chain_mistake<Parts>> || !plan::rules.strict) {
    return verdict<chain_mistake<Parts>>{};
  } else if constexpr (constexpr int dead = liveness_of<Parts>::usage.first_unreached; dead != none) {
    return verdict<mistake::method_never_runs<culprit_at<plan, typename Parts::infos, dead>>>{};
  } else {
    return no_mistake{};
  }
}

template <class H, class Declared, class Options, class Bundle, class Policy>
constexpr auto check_generic() {
  using declared_as = signature<H, Declared, Policy>;
  if constexpr (!sound_hierarchy<H>) {
    return verdict<hierarchy_mistake<H>>{};
  } else if constexpr (!is_void<typename plain_signature<Declared>::template mistake<H>>) {
    return verdict<typename plain_signature<Declared>::template mistake<H>>{};
  } else if constexpr (!is_void<typename decltype(Options::template check_with_result<
                                                  typename declared_as::result>())::type>) {
    return Options::template check_with_result<typename declared_as::result>();
  } else if constexpr (!is_void<typename device_lambda_mistake<Bundle>::type>) {
    return verdict<typename device_lambda_mistake<Bundle>::type>{};
  } else if constexpr (!is_void<typename first_method_mistake<declared_as, method_list<declared_as, Bundle>>::type>) {
    return verdict<typename first_method_mistake<declared_as, method_list<declared_as, Bundle>>::type>{};
  } else if constexpr (row_summary<typename method_list<declared_as, Bundle>::rows>::value.has_null &&
                       model<H>::size == max_classes) {
    return verdict<mistake::too_many_classes<int_<max_classes + 1>>>{};
  } else {
    return decltype(check_entries<generic_parts<declared_as, Options, Bundle>>()){};
  }
}

template <class Parts>
constexpr auto find_dead_method() {
  if constexpr (Parts::options::template has<allow_dead_methods>) {
    return std::type_identity<void>{};
  } else if constexpr (liveness_of<Parts>::usage.first_unreached == none) {
    return std::type_identity<void>{};
  } else if constexpr (constexpr int dead = last_stage<liveness_of<Parts>>::value.found; dead != none) {
    return std::type_identity<culprit_at<typename Parts::plan_type, typename Parts::infos, dead>>{};
  } else {
    return std::type_identity<void>{};
  }
}

struct no_entries {
  using with_next = mp_list<>;
};

/// After a mistake there is no dispatcher, and the generic compiles to a stub.
template <class H, class Declared, class Options, class Bundle, class Mistake>
struct generic_with_verdict {
  using mistake = Mistake;
  using dispatcher_type = void;
  using state = nothing;
  using dead_method = void;
  using entries = no_entries;
  using new_entries = no_entries;
};

template <class Parts, class... Patterns, class Context = typename Parts::context, class Infos = typename Parts::infos,
          bool Alone = !Context::arguments::sharing_matters, bool Ordinary = Parts::is_ordinary::value>
auto codes_of(mp_list<Patterns...>*)
    -> mp_list<typename pattern_code<Patterns, void, Alone, Ordinary>::template of<Context, Infos>...>;

/// Lists the code of the methods that take `next`. Without `on` methods, the table alone says which those are.
template <class Parts, int Oldest = 0, class Plan = typename Parts::plan_type>
struct planned_entries {
  using with_next = decltype(detail::codes_of<Parts>(
      static_cast<typename patterns_with_next<Plan, tabulated<Plan>, Oldest>::type*>(nullptr)));
};

template <class H, class Declared, class Options, class Bundle>
struct generic_with_verdict<H, Declared, Options, Bundle, void> {
  using parts = generic_parts<signature<H, Declared, closed_policy>, Options, Bundle>;

  using mistake = void;
  using dispatcher_type = full_entries<parts>;
  using name = Bundle;
  using state = typename parts::state;
  using dead_method = typename decltype(find_dead_method<parts>())::type;

  /// `with_next` is the code of the methods that take `next`, from generation `Oldest` on.
  template <int Oldest>
  using entries_from =
      if_<(parts::plan_type::flags & on_flag) != 0, all_entries<parts>, planned_entries<parts, Oldest>>;

  // `extend` removes no method, so it can make an older method go wrong only where a new method leads to it. The checks
  // of the other old methods can wait until the generic is called.
  using entries = entries_from<0>;
  using new_entries = entries_from<is_extended<Bundle>::value ? generation_of<Bundle>::value : 0>;
};

template <class H, class Declared, class Options, class Bundle>
struct checked_generic
    : generic_with_verdict<H, Declared, Options, Bundle,
                           typename decltype(check_generic<H, Declared, Options, Bundle, closed_policy>())::type> {};

}  // namespace lineage::detail
