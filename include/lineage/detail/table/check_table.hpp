// The mistakes that the table algorithms find: duplicates, gaps, ambiguities and sizes.
#pragma once

#include <lineage/detail/algorithm/gaps.hpp>
#include <lineage/detail/table/plan.hpp>

namespace lineage::detail {

/// Method number `Method` of a plan.
template <class Plan, class Infos, int Method>
using planned_method = typename number_of<Plan, Method>::template with<Infos>;

template <class Plan, class Infos, int Method>
using culprit_at = boost::mp11::mp_rename<specializers_of<planned_method<Plan, Infos, Method>>, mistake::method_on>;

/// The first method with the qualifier, among those that surely take `next` if `only_with_next`; or `none`.
constexpr auto first_in_role(method_set const& methods, qualifier role, bool only_with_next) -> int {
  for (int m = 0; m != methods.size; ++m) {
    method_facts const& facts = methods.facts[m];
    if (facts.role == role && (!only_with_next || surely_takes_next(facts))) return m;
  }
  return none;
}

template <class Plan>
constexpr auto first_with_forbidden_next() -> int {
  if ((Plan::flags & takes_next_flag) == 0) return none;
  int found = first_in_role(Plan::methods, qualifier::before, true);
  if (found == none) found = first_in_role(Plan::methods, qualifier::after, true);
  if (found == none && Plan::rules.combine != combination::standard)
    found = first_in_role(Plan::methods, qualifier::primary, true);
  return found;
}

/// Whether an `on` method would need too many instantiations. This refuses a very wide `on` before any of its cells is
/// filled.
template <class Plan>
constexpr auto surely_too_many_chains() -> bool {
  constexpr int worth_asking = 64;
  int const asked = Plan::cell_count <= max_chain_nodes || Plan::methods.size > worth_asking ? 0 : Plan::methods.size;
  for (int m = 0; m != asked; ++m) {
    method_facts const& facts = Plan::methods.facts[m];
    if (!facts.unsure || !facts.exact || facts.same || facts.role != qualifier::primary || Plan::index.replaced[m])
      continue;
    return least_instantiations(model<typename Plan::hierarchy>::lists, Plan::layout, m) > max_chain_nodes;
  }
  return false;
}

/// Finds the mistakes that show in the methods alone, whatever the classes.
template <class Signature, class Plan, class Infos>
constexpr auto check_method_set() {
  using result = typename Signature::result;
  if constexpr (Plan::index.duplicate != none && Plan::rules.combine == combination::standard) {
    return verdict<mistake::duplicate_method<culprit_at<Plan, Infos, Plan::index.duplicate>>>{};
  } else if constexpr (constexpr int forbidden = first_with_forbidden_next<Plan>(); forbidden != none) {
    return verdict<mistake::next_not_allowed<culprit_at<Plan, Infos, forbidden>>>{};
  } else if constexpr (constexpr int after = is_void<result> || movable<result>
                                                 ? none
                                                 : first_in_role(Plan::methods, qualifier::after, false);
                       after != none) {
    return verdict<mistake::result_cannot_wait<culprit_at<Plan, Infos, after>, result>>{};
  } else {
    return no_mistake{};
  }
}

template <class Signature, class Plan, class Infos>
constexpr auto check_plan() {
  if constexpr (!is_void<typename decltype(check_method_set<Signature, Plan, Infos>())::type>) {
    return check_method_set<Signature, Plan, Infos>();
  } else if constexpr (Plan::cell_count > max_table_cells) {
    return verdict<mistake::too_many_cells<typename Signature::declared>>{};
  } else if constexpr (surely_too_many_chains<Plan>()) {
    return verdict<mistake::too_many_chains<typename Signature::declared>>{};
  } else {
    return no_mistake{};
  }
}

template <class Plan, int Cell, int... Ks>
auto witnesses(ints<Ks...>)
    -> mistake::arguments<class_at<typename Plan::hierarchy, Plan::layout.witness(Cell, Ks)>...>*;

/// Lists the gaps of a table, as a job that stages.hpp can resume.
template <class Plan, class Domains = typename Plan::domains>
struct gap_listing;

template <class Plan, class... Domains>
struct gap_listing<Plan, mp_list<Domains...>> {
  using state = gap_search<Plan::arity>;

  static constexpr void advance(state& so_far) {
    class_status const* const statuses[] = {Domains::keys.statuses...};
    so_far.advance(Plan::layout, Plan::index, statuses, model<typename Plan::hierarchy>::size, work_per_evaluation);
  }
};

/// no_method_for<A, B> for one gap, and no_method_for<arguments<A, B>, arguments<A, C>> for several.
template <class Plan, int Count = last_stage<gap_listing<Plan>>::value.count,
          class Listed = indices<lesser(Count, max_listed_gaps)>, class Axes = indices<Plan::arity>>
struct gap_mistake;

template <class Plan, int Count, int... Is, int... Ks>
struct gap_mistake<Plan, Count, ints<Is...>, ints<Ks...>> {
  template <int I>
  using call =
      mistake::arguments<class_at<typename Plan::hierarchy, last_stage<gap_listing<Plan>>::value.gaps[I].at[Ks]>...>;

  using type = boost::mp11::mp_rename<
      if_<Count == 1, call<0>, mp_append<mp_list<call<Is>...>, keep_if<(Count > max_listed_gaps), mistake::and_more>>>,
      mistake::no_method_for>;
};

template <class Signature, class Plan, class Infos>
constexpr auto check_table() {
  constexpr table_status status = tabulated<Plan>::value.status;
  if constexpr (status == table_status::complete) {
    return no_mistake{};
  } else if constexpr (status == table_status::too_many_chains) {
    return verdict<mistake::too_many_chains<typename Signature::declared>>{};
  } else if constexpr (status == table_status::gap) {
    return verdict<typename gap_mistake<Plan>::type>{};
  } else {
    constexpr int cell = tabulated<Plan>::value.first_cell + tabulated<Plan>::value.cell_count;
    using classes = std::remove_pointer_t<decltype(detail::witnesses<Plan, cell>(indices<Plan::arity>{}))>;
    return verdict<mistake::ambiguous_methods<classes, culprit_at<Plan, Infos, tabulated<Plan>::value.winner>,
                                              culprit_at<Plan, Infos, tabulated<Plan>::value.rival>>>{};
  }
}

}  // namespace lineage::detail
