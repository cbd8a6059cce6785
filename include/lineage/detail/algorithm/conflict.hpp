// Explains why a class has no precedence list.
#pragma once

#include <lineage/detail/algorithm/constraints.hpp>

namespace lineage::detail {

struct loop_edge {
  int before;
  int after;
  int imposed_by;
};

/// Writes to `loop` a shortest loop, shorter than `limit`, among the first `item_count` items, and returns its
/// length, or else `limit`. A sequence puts each of its classes before all the later ones, not only the next.
constexpr auto shortest_loop(constraints const& all, int item_count, int limit, loop_edge* loop) -> int {
  constraints::item const* const items = all.items.at;
  scratch<int> const reached_from(all.member_count, none);
  scratch<int> const passed_from(all.item_count + 1, none);
  scratch<int> const distance(all.member_count);
  scratch<int> const via(all.member_count);  // the item of the class just before it on the path
  scratch<int> const queue(all.member_count + 1);
  for (int start = 0; start != all.member_count && limit > 2; ++start) {
    int queued = 0;
    queue.at[queued++] = start;
    distance.at[start] = 0;
    for (int q = 0; q != queued && reached_from.at[start] != start; ++q) {
      int const from = queue.at[q];
      int const steps = distance.at[from] + 1;
      if (steps >= limit) break;
      for (int i = all.first_item.at[from]; i != none; i = items[i].again) {
        // If this search has already passed an item, it has also reached all later items of that sequence.
        for (int j = i + 1; j < item_count && items[j].owner == items[i].owner && passed_from.at[j] != start; ++j) {
          passed_from.at[j] = start;
          int const to = items[j].member;
          // Loops through a lower member have been tried.
          if (to < start || reached_from.at[to] == start) continue;
          reached_from.at[to] = start;
          distance.at[to] = steps;
          via.at[to] = i;
          queue.at[queued++] = to;
        }
      }
    }
    if (reached_from.at[start] != start) continue;
    limit = distance.at[start];
    for (int to = start, place = limit; place-- != 0; to = items[via.at[to]].member) {
      loop[place] = {all.class_of.at[items[via.at[to]].member], all.class_of.at[to], items[via.at[to]].owner};
    }
  }
  return limit;
}

/// Whether the declaration of `cls`, read as the class and then its superclasses, has `a` before `b`.
constexpr auto declares_before(class_graph const& graph, int cls, int a, int b) -> bool {
  bool seen = cls == a;
  for (int e = graph.first[cls]; e != graph.first[cls + 1]; ++e) {
    if (graph.supers[e] == b) return seen;
    seen = seen || graph.supers[e] == a;
  }
  return false;
}

/// The class to blame for an edge. An order found in a superclass's precedence list may be inherited from further up.
/// So this finds the ancestor that declares the order, or failing that the most general ancestor whose list has both
/// classes.
constexpr auto origin_of(precedence_lists const& lists, loop_edge edge) -> int {
  int origin = edge.imposed_by;
  for (int n = edge.imposed_by; n != none; n = lists.nodes[n].next) {
    int const c = lists.nodes[n].cls;
    if (declares_before(lists.graph, c, edge.before, edge.after)) return c;
    if (lists.inherits(c, edge.before) && lists.inherits(c, edge.after)) origin = c;
  }
  return origin;
}

struct conflict {
  int loop_length;
  bool reordering_helps;  // some order of the class's own superclasses is consistent
  int base;               // a superclass that the class lists before `subclass`, or none
  int subclass;
};

/// `cls` is the first class that could not be ordered, and `loop` has room for one edge for each class.
constexpr auto explain_conflict(precedence_lists const& lists, rule_set rules, int cls, loop_edge* loop) -> conflict {
  class_graph const& graph = lists.graph;
  scratch<int> const numbering(graph.size, none);
  constraints const all(lists, rules, cls, numbering.at);

  // If the inherited constraints alone have no loop, any order that satisfies them would do for the superclasses.
  int const no_loop = graph.size + 1;
  int const inherited = shortest_loop(all, all.own_items, no_loop, loop);
  conflict found{shortest_loop(all, all.item_count, inherited, loop), inherited == no_loop, none, none};

  for (int e = 0; e != found.loop_length; ++e) {
    if (rules != rule_set::clos && loop[e].imposed_by != cls) loop[e].imposed_by = origin_of(lists, loop[e]);
  }
  for (int late = graph.first[cls] + 1; late != graph.first[cls + 1] && found.base == none; ++late) {
    for (int n = graph.supers[late]; n != none && found.base == none; n = lists.nodes[n].next) {
      int const own = all.first_item.at[all.member_of(lists.nodes[n].cls)];
      if (own > all.own_items && own - all.own_items - 1 < late - graph.first[cls]) {
        found.base = lists.nodes[n].cls;
        found.subclass = graph.supers[late];
      }
    }
  }
  return found;
}

}  // namespace lineage::detail
