// Copies what the compiler knows of a hierarchy or a closed generic into a snapshot.
#pragma once

#include <lineage/detail/call/generic_function.hpp>
#include <lineage/detail/inspect/explanation.hpp>

namespace lineage::detail {

template <class H>
auto snapshot_hierarchy() -> hierarchy_snapshot {
  static constexpr auto graph = model<H>::graph::value;
  static constexpr auto nodes = trimmed<model<H>::list_nodes>(model<H>::lists.nodes);
  static constexpr auto lengths = trimmed<model<H>::size>(model<H>::lists.length);
  hierarchy_snapshot out{
      {graph.graph(), graph.order, nodes.at, lengths.at}, model<H>::rules, graph.declared_abstract, {}};
  for (int c = 0; c != model<H>::size; ++c)
    out.names.emplace_back(class_names<H>::joined.at + class_names<H>::starts.at[c]);
  return out;
}

template <class Plan, int K>
auto snapshot_axis() -> axis_snapshot {
  constexpr int size = model<typename Plan::hierarchy>::size;
  constexpr int stride = Plan::layout.stride(K);
  static constexpr auto statuses = trimmed<size>(type_at<typename Plan::domains, K>::keys.statuses);
  static constexpr auto groups = trimmed<size>(Plan::axes[K].group_of);
  return {size, statuses.at, groups.at, stride};
}

template <class Dispatcher, int... Ks>
auto snapshot_closed(ints<Ks...> /*axes*/) -> generic_snapshot {
  using plan = typename Dispatcher::plan_type;
  using table = typename Dispatcher::table;
  static constexpr auto storage = plan::storage;
  static constexpr auto diagonal = plan::diagonal;
  static constexpr auto replaced = trimmed<plan::storage.size>(plan::index.replaced);
  static constexpr auto chains = trimmed<tabulated<plan>::value.lists.size>(tabulated<plan>::value.lists.nodes);
  static constexpr auto starts = trimmed<table::entry_count>(tabulated<plan>::value.keys.nodes);
  static constexpr auto reaches = all_entries<typename Dispatcher::parts>::reaches;
  constexpr bool right_to_left = plan::methods.right_to_left;
  constexpr combination combining = plan::rules.combine;
  constexpr std::size_t bytes = table::size_in_bytes();

  generic_snapshot out{snapshot_hierarchy<typename plan::hierarchy>(),
                       storage.view(right_to_left),
                       replaced.at,
                       combining,
                       {},
                       {},
                       {snapshot_axis<plan, Ks>()...},
                       {},
                       {},
                       table::is_flat,
                       bytes,
                       nullptr};
  for (int e = 0; e != table::entry_count; ++e) {
    std::vector<int>& running = out.entries.emplace_back();
    for (int left = reaches.at[e].length, n = starts.at[e].head; left-- != 0; n = chains.at[n].tail)
      running.push_back(chains.at[n].head);
    out.last_takes_next.push_back(reaches.at[e].last_takes_next);
  }
  for (int i = 0; i != plan::cell_count; ++i) {
    int const e = table::cells.at[i];
    out.cells.push_back(e < table::entry_count ? e : e == table::no_entry ? gap_cell : inexact_cell);
  }
  if (diagonal.size != 0) {
    for (int const place : diagonal.place_of) out.diagonal.push_back(place == none ? none : plan::grid_size + place);
  }
  return out;
}

template <class Dispatcher, class Domains = typename Dispatcher::plan_type::domains,
          class Inputs = typename Dispatcher::parts::signature::dispatched_inputs>
struct closed_inspector;

template <class Dispatcher, class... Domains, class... Inputs>
struct closed_inspector<Dispatcher, mp_list<Domains...>, mp_list<Inputs...>> {
  static auto snapshot(auto const& /*generic*/) -> generic_snapshot {
    return snapshot_closed<Dispatcher>(indices<sizeof...(Domains)>{});
  }

  static auto explain(auto const& generic, looked_at<Inputs>... arguments) -> std::string {
    return [&](seen_argument<Domains>... seen) {
      if (message text; (detail::complain_of(text, seen) || ...)) return std::string(text.c_str()) + "\n";
      return explanation(snapshot(generic), {static_cast<int>(key_range<Domains>::class_of(seen.key))...}).text();
    }(Dispatcher::template look_at<Domains, Inputs>(arguments)...);
  }
};

/// A generic whose mistake has been reported has no dispatcher, and no inspector is asked anything.
template <a_generic Generic>
  requires(!is_void<dispatcher_of<Generic>>)
struct inspector<Generic> : closed_inspector<dispatcher_of<Generic>> {};

template <class Generic>
concept has_inspector = requires(Generic const& generic) { inspector<Generic>::snapshot(generic); };

template <class Generic>
concept inspectable = a_generic<Generic> || requires { typename Generic::lineage_open; };

}  // namespace lineage::detail
