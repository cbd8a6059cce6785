// The precedence lists of a hierarchy, and questions about them.
#pragma once

#include <lineage/detail/algorithm/class_graph.hpp>

namespace lineage::detail {

enum class rule_set { clos, objectclass, c3 };

struct list_node {
  int cls;
  int next;
};

/// Linked lists, where node c heads the list of class c. Under every rule set a class with one superclass only puts
/// itself in front of that class's list, so it needs just its own node, however deep it stands.
struct precedence_lists {
  class_graph graph;
  int const* order;  // the classes, each after its superclasses
  list_node const* nodes;
  int const* length;

  /// The place of `super` in the list of `cls`, or `none`. The number one past the last class stands for
  /// `anything`, which ends every list.
  [[nodiscard]] constexpr auto position(int cls, int super) const -> int {
    if (super == graph.size) return graph.size;
    if (cls == graph.size) return none;
    int place = 0;
    for (int n = cls; n != none; n = nodes[n].next, ++place) {
      if (nodes[n].cls == super) return place;
    }
    return none;
  }

  [[nodiscard]] constexpr auto inherits(int cls, int super) const -> bool { return position(cls, super) != none; }

  [[nodiscard]] constexpr auto node_after(int node, int steps) const -> int {
    while (steps-- != 0) node = nodes[node].next;
    return node;
  }

  /// The number of nodes from `node` to the end of its list, or to the head of the next class's list that is worth
  /// reusing. That is any list of up to 32 classes, and any whose length is a multiple of 32.
  [[nodiscard]] constexpr auto stride_from(int node) const -> int {
    int steps = 1;
    while ((node = nodes[node].next) != none && (node >= graph.size || (length[node] > 32 && length[node] % 32 != 0)))
      ++steps;
    return steps;
  }

  /// Sets marks[c] for `super` and each of its subclasses, in time linear in the hierarchy.
  constexpr void mark_subclasses(int super, bool* marks) const {
    int i = 0;
    while (order[i] != super) ++i;
    marks[super] = true;
    while (++i != graph.size) {
      int const c = order[i];
      for (int e = graph.first[c]; e != graph.first[c + 1]; ++e) {
        if (marks[graph.supers[e]]) marks[c] = true;
      }
    }
  }
};

}  // namespace lineage::detail
