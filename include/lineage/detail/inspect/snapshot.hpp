// Copies what the compiler knows of a hierarchy or a generic into plain run-time values.
#pragma once

#include <lineage/generic.hpp>

#include <string>
#include <vector>

namespace lineage::detail {

/// The used part of one of the compile-time arrays, whose spare capacity must not get into the program.
template <int Size, class T>
constexpr auto trimmed(T const* values) -> array<T, Size> {
  array<T, Size> out{};
  for (int i = 0; i != Size; ++i) out.at[i] = values[i];
  return out;
}

template <class Container>
auto at(Container& values, int index) -> decltype(auto) {
  return values[static_cast<std::size_t>(index)];
}

struct hierarchy_snapshot {
  precedence_lists lists;
  rule_set rules;
  bool const* declared_abstract;
  char const* names;
  int const* name_starts;

  [[nodiscard]] auto name(int cls) const -> std::string {
    return cls == lists.graph.size ? "anything" : names + name_starts[cls];
  }

  [[nodiscard]] auto tuple(int const* classes, int count) const -> std::string {
    std::string out = "(";
    for (int k = 0; k != count; ++k) out += (k == 0 ? "" : ", ") + name(classes[k]);
    return out + ")";
  }
};

template <class H>
auto snapshot_hierarchy() -> hierarchy_snapshot {
  static constexpr auto graph = model<H>::graph::value;
  static constexpr auto nodes = trimmed<model<H>::list_nodes>(model<H>::lists.nodes);
  static constexpr auto lengths = trimmed<model<H>::size>(model<H>::lists.length);
  return {{graph.graph(), graph.order, nodes.at, lengths.at},
          model<H>::rules,
          graph.declared_abstract,
          class_names<H>::joined.at,
          class_names<H>::starts.at};
}

struct axis_snapshot {
  std::vector<int> classes;  // those that can arrive, in the order of declaration
  std::vector<bool> concrete;
  std::vector<int> offsets;  // each one's share of the cell's number
};

struct generic_snapshot {
  hierarchy_snapshot classes;
  method_set methods;
  bool const* replaced;
  combination combining;
  std::vector<std::vector<int>> entries;  // the methods that can run, each wrapping those after it
  std::vector<bool> last_takes_next;      // for each entry
  std::vector<axis_snapshot> axes;
  std::vector<int> cells;  // an entry, gap_cell or inexact_cell
  bool is_flat;
  std::size_t size_in_bytes;

  [[nodiscard]] auto describe(int method) const -> std::string {
    char const* const roles[] = {"around ", "after ", "before ", "primary "};
    method_facts const& facts = methods.facts[method];
    return roles[static_cast<int>(facts.role)] + classes.tuple(methods.of(method), methods.arity) +
           (facts.twin != none && facts.twin < method ? " swapped" : "");
  }

  /// The after methods wrap the rest, so they finish last and in reverse.
  [[nodiscard]] auto running_order(int entry) const -> std::vector<int> {
    std::vector<int> order;
    std::vector<int> afters;
    for (int const m : at(entries, entry)) (methods.facts[m].role == qualifier::after ? afters : order).push_back(m);
    order.insert(order.end(), afters.rbegin(), afters.rend());
    return order;
  }
};

template <class Plan, int K>
auto snapshot_axis() -> axis_snapshot {
  constexpr int size = model<typename Plan::hierarchy>::size;
  constexpr int stride = Plan::stride(K);
  static constexpr auto standings = trimmed<size>(type_at<typename Plan::domains, K>::keys.standings);
  static constexpr auto groups = trimmed<size>(Plan::axes[K].group_of);
  axis_snapshot axis;
  for (int c = 0; c != size; ++c) {
    if (standings.at[c] == standing::absent) continue;
    axis.classes.push_back(c);
    axis.concrete.push_back(standings.at[c] == standing::concrete);
    axis.offsets.push_back(groups.at[c] * stride);
  }
  return axis;
}

template <class Engine, int... Ks>
auto snapshot_generic(ints<Ks...> /*axes*/) -> generic_snapshot {
  using plan = typename Engine::plan_type;
  using table = typename Engine::table_type;
  static constexpr auto storage = plan::storage;
  static constexpr auto replaced = trimmed<plan::method_count>(plan::index.replaced);
  static constexpr auto chains = trimmed<tabulated<plan>::value.lists.size>(tabulated<plan>::value.lists.nodes);
  static constexpr auto starts = trimmed<table::entry_count>(tabulated<plan>::value.keys.nodes);
  static constexpr auto reaches = detail::reaches_of(static_cast<typename Engine::entries*>(nullptr));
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
                       table::is_flat,
                       bytes};
  for (int e = 0; e != table::entry_count; ++e) {
    std::vector<int>& running = out.entries.emplace_back();
    for (int left = reaches.at[e].length, n = starts.at[e].head; left-- != 0; n = chains.at[n].tail)
      running.push_back(chains.at[n].head);
    out.last_takes_next.push_back(reaches.at[e].last_takes_next);
  }
  for (int i = 0; i != plan::cell_count; ++i) {
    int const e = table::cells.at[i];
    out.cells.push_back(e < table::entry_count ? e : e == int{table::no_entry} ? gap_cell : inexact_cell);
  }
  return out;
}

}  // namespace lineage::detail
