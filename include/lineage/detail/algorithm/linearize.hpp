// Computes precedence lists by the rules of CLOS, objectclass or C3.
#pragma once

#include <lineage/detail/algorithm/constraints.hpp>

namespace lineage::detail {

/// Sorts the constrained classes, `cls` first, and appends all but `cls` to `out` as list nodes numbered from
/// `base`. Returns false if the constraints loop. Adds a measure of its effort to `work`.
constexpr auto sort_ancestors(constraints const& all, class_graph const& graph, rule_set rules, int cls, list_node* out,
                              int base, int& work) -> bool {
  constraints::item const* const items = all.items.at;
  scratch<int> const blockers(all.member_count, 0);
  scratch<int> const latest_subclass(all.member_count);
  scratch<int> const ready(all.member_count);
  for (int i = 0; i != all.item_count; ++i) {
    if (items[i + 1].owner == items[i].owner) ++blockers.at[items[i + 1].member];
  }
  int ready_count = 0;
  int chosen = all.member_of(cls);
  for (int placed = 1; placed != all.member_count; ++placed) {
    for (int i = all.first_item.at[chosen]; i != none; i = items[i].again) {
      if (items[i + 1].owner == items[i].owner && --blockers.at[items[i + 1].member] == 0) {
        ready.at[ready_count++] = items[i + 1].member;
      }
    }
    if (ready_count == 0) return false;

    int best = 0;
    if (rules == rule_set::c3) {
      // Members are numbered in the order of the superclasses' lists, so the lowest ready member heads the earliest of
      // those lists.
      for (int r = 1; r != ready_count; ++r) {
        if (ready.at[r] < ready.at[best]) best = r;
      }
    } else {
      int const c = all.class_of.at[chosen];
      for (int e = graph.first[c]; e != graph.first[c + 1]; ++e) {
        latest_subclass.at[all.member_of(graph.supers[e])] = placed;
      }
      for (int r = 1; r != ready_count; ++r) {
        if (latest_subclass.at[ready.at[r]] > latest_subclass.at[ready.at[best]]) best = r;
      }
    }
    work += 1 + ready_count / 8;
    chosen = ready.at[best];
    ready.at[best] = ready.at[--ready_count];
    out[base + placed - 1] = {all.class_of.at[chosen], placed + 1 == all.member_count ? none : base + placed};
  }
  return true;
}

enum class linearization_status { unfinished, consistent, inconsistent, too_large };

/// The lists computed so far. Compilers limit the steps of one constant evaluation, so the work can be stopped after
/// any class and resumed from a copy. Starts zeroed.
template <int Classes, int Nodes>
struct linearization {
  linearization_status status;
  int done;         // classes finished, along the order; after a failure, the next is at fault
  int extra_nodes;  // nodes in use beyond the one that each class has
  list_node nodes[extent(Nodes)];
  int length[extent(Classes)];

  [[nodiscard]] constexpr auto finished() const -> bool { return status != linearization_status::unfinished; }

  constexpr void advance(class_graph graph, int const* order, rule_set rules, int budget) {
    if (done == 0 && !might_fit(graph, order)) return;
    precedence_lists const lists{graph, order, nodes, length};
    scratch<int> const numbering(graph.size, none);
    for (int work = 0; done != graph.size; ++done) {
      if (++work > budget) return;
      int const c = order[done];
      int const super_count = graph.first[c + 1] - graph.first[c];
      if (super_count <= 1) {
        int const super = super_count == 0 ? none : graph.supers[graph.first[c]];
        nodes[c] = {c, super};
        length[c] = super == none ? 1 : 1 + length[super];
        continue;
      }
      constraints const all(lists, rules, c, numbering.at);
      int const base = graph.size + extra_nodes;
      if (base + all.member_count - 1 > Nodes) {
        status = linearization_status::too_large;
        return;
      }
      if (!sort_ancestors(all, graph, rules, c, nodes, base, work)) {
        status = linearization_status::inconsistent;
        return;
      }
      nodes[c] = {c, base};
      length[c] = all.member_count;
      extra_nodes += all.member_count - 1;
      work += all.item_count;
    }
    status = linearization_status::consistent;
  }

 private:
  /// A quick lower bound on the size: a class's list is longer than that of each superclass. This refuses most
  /// oversized hierarchies before any sorting.
  constexpr auto might_fit(class_graph graph, int const* order) -> bool {
    scratch<int> const depth(graph.size);
    for (int i = 0, used = graph.size; i != graph.size && graph.size * graph.size > Nodes; ++i) {
      int const c = order[i];
      depth.at[c] = 0;
      for (int e = graph.first[c]; e != graph.first[c + 1]; ++e) {
        if (depth.at[graph.supers[e]] >= depth.at[c]) depth.at[c] = depth.at[graph.supers[e]] + 1;
      }
      if (graph.first[c + 1] - graph.first[c] > 1) used += depth.at[c];
      if (used > Nodes) {
        status = linearization_status::too_large;
        done = i;
        return false;
      }
    }
    return true;
  }
};

}  // namespace lineage::detail
