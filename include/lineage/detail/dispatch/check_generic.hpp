// Finds the first mistake in a generic.
#pragma once

#include <lineage/detail/dispatch/engine.hpp>

namespace lineage::detail {

template <class Protocol, class Methods, int Method>
using label_at = boost::mp11::mp_rename<specializers_of<Protocol, type_at<Methods, Method>>, mistake::method_on>;

template <class Plan, int Cell, int... Ks>
auto witnesses(ints<Ks...>) -> mistake::arguments<class_at<typename Plan::hierarchy, Plan::witness(Cell, Ks)>...>*;

template <class Protocol, class Plan, class Methods>
constexpr auto check_table() {
  constexpr table_status status = tabulated<Plan>::value.status;
  if constexpr (status == table_status::complete) {
    return no_mistake{};
  } else if constexpr (status == table_status::too_many_chains) {
    return verdict<mistake::too_many_chains<typename Protocol::signature>>{};
  } else {
    constexpr int cell = tabulated<Plan>::value.first_cell + tabulated<Plan>::value.cell_count;
    using classes = std::remove_pointer_t<decltype(detail::witnesses<Plan, cell>(indices<Plan::arity>{}))>;
    if constexpr (status == table_status::gap) {
      return verdict<boost::mp11::mp_rename<classes, mistake::no_method_for>>{};
    } else {
      return verdict<mistake::ambiguous_methods<classes, label_at<Protocol, Methods, tabulated<Plan>::value.winner>,
                                                label_at<Protocol, Methods, tabulated<Plan>::value.rival>>>{};
    }
  }
}

template <class Protocol, class Plan, class Methods>
constexpr auto check_plan() {
  if constexpr (Plan::index.duplicate != none) {
    return verdict<mistake::duplicate_method<label_at<Protocol, Methods, Plan::index.duplicate>>>{};
  } else if constexpr (Plan::cell_count > max_table_cells) {
    return verdict<mistake::too_many_cells<typename Protocol::signature>>{};
  } else {
    return check_table<Protocol, Plan, Methods>();
  }
}

template <class H, class Signature, class Settings, class Bundle>
constexpr auto check_generic() {
  using declared_as = protocol<H, Signature>;
  if constexpr (!sound_hierarchy<H>) {
    return verdict<hierarchy_mistake<H>>{};
  } else if constexpr (!is_void<typename decltype(declared_as::check())::type>) {
    return decltype(declared_as::check()){};
  } else if constexpr (!is_void<typename decltype(Settings::template check<typename declared_as::result>())::type>) {
    return decltype(Settings::template check<typename declared_as::result>()){};
  } else if constexpr (!is_void<typename roster<declared_as, Bundle>::mistake>) {
    return verdict<typename roster<declared_as, Bundle>::mistake>{};
  } else {
    return decltype(check_plan<declared_as, plan_for<declared_as, Settings, Bundle>,
                               typename roster<declared_as, Bundle>::methods>()){};
  }
}

/// How much of an entry's chain can run: an `on` method may turn out not to take `next`.
struct entry_reach {
  int length;
  bool last_takes_next;
};

template <class... Entries>
constexpr auto reaches_of(mp_list<Entries...>* /*entries*/) -> array<entry_reach, sizeof...(Entries)> {
  return {{{length_of<reached<Entries>>, type_at<reached<Entries>, 0>::takes_next}...}};
}

template <class Engine>
constexpr auto dead_method() -> int {
  using plan = typename Engine::plan_type;
  auto const reaches = detail::reaches_of(static_cast<typename Engine::entries*>(nullptr));
  auto const& found = tabulated<plan>::value;
  scratch<liveness> const seen(plan::method_count, liveness::dead);
  for (int e = 0; e != found.keys.size; ++e) {
    int node = found.entry(e).chain;
    // Abstract classes count: an unlisted subclass of one can get its methods.
    for (int left = reaches.at[e].length; left-- != 0; node = found.lists.nodes[node].tail) {
      int const m = found.lists.nodes[node].head;
      bool const continues = left == 0 ? reaches.at[e].last_takes_next : plan::methods.facts[m].continues;
      if (seen.at[m] != liveness::continues) seen.at[m] = continues ? liveness::continues : liveness::runs;
    }
  }
  return find_dead_method(model<typename plan::hierarchy>::lists, plan::methods, plan::index.replaced, seen.at);
}

template <class Engine>
constexpr auto check_liveness() {
  if constexpr (!Engine::plan_type::rules.strict) {
    return no_mistake{};
  } else if constexpr (constexpr int dead = dead_method<Engine>(); dead != none) {
    return verdict<mistake::method_never_runs<label_at<typename Engine::protocol, typename Engine::methods, dead>>>{};
  } else {
    return no_mistake{};
  }
}

template <class... Starts>
auto steps_in(mp_list<Starts...>*) -> mp_append<mp_list<>, typename Starts::steps...>;

/// `steps` are to be rehearsed before `check` is asked, so that a misuse of `next` is reported from near the top.
template <class H, class Signature, class Settings, class Bundle,
          class Mistake = typename decltype(check_generic<H, Signature, Settings, Bundle>())::type>
struct examination {
  using engine_type = void;
  using steps = mp_list<>;

  static constexpr auto check() -> verdict<Mistake> { return {}; }
};

template <class H, class Signature, class Settings, class Bundle>
struct examination<H, Signature, Settings, Bundle, void> {
  using engine_type = engine<protocol<H, Signature>, Settings, Bundle>;
  using steps = decltype(detail::steps_in(static_cast<typename engine_type::starts*>(nullptr)));

  static constexpr auto check() {
    return verdict<first_non_void<typename first_call_mistake<steps>::type,
                                  typename decltype(check_liveness<engine_type>())::type>>{};
  }
};

}  // namespace lineage::detail
