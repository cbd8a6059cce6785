// The ordering constraints on one class and its ancestors.
#pragma once

#include <lineage/detail/algorithm/precedence_lists.hpp>

namespace lineage::detail {

/// Sequences of classes that the precedence list must keep in order, laid end to end. The classes are renumbered
/// from 0 as they are met, so that the work depends on the number of ancestors and not on the hierarchy's size.
class constraints {
 public:
  struct item {
    int member;  // the renumbered class
    int owner;   // whose sequence this is: its declaration under clos, else its precedence list
    int again;   // another item with the same member
  };

  int member_count = 0;
  int item_count = 0;
  int own_items = 0;  // where the class's own sequence starts; it comes last
  scratch<int> class_of;
  scratch<int> first_item;
  scratch<item> items;

  /// `numbering` must hold `none` for every class. The constructor writes to it, and the destructor restores it.
  constexpr constraints(precedence_lists const& lists, rule_set rules, int cls, int* numbering)
      : constraints(numbering, item_bound(lists, rules, cls)) {
    class_graph const& graph = lists.graph;
    for (int e = graph.first[cls]; e != graph.first[cls + 1]; ++e) {
      for (int n = graph.supers[e]; n != none; n = lists.nodes[n].next) {
        if (rules == rule_set::clos) {
          member(lists.nodes[n].cls);
        } else {
          add(lists.nodes[n].cls, graph.supers[e]);
        }
      }
    }
    if (rules == rule_set::clos) {
      for (int m = 0; m != member_count; ++m) add_declaration(graph, class_of.at[m]);
    }
    own_items = item_count;
    add_declaration(graph, cls);
    items.at[item_count] = {none, none, none};
  }

  constraints(constraints const&) = delete;
  auto operator=(constraints const&) -> constraints& = delete;

  constexpr ~constraints() {
    for (int m = 0; m != member_count; ++m) numbering_[class_of.at[m]] = none;
  }

  [[nodiscard]] constexpr auto member_of(int cls) const -> int { return numbering_[cls]; }

 private:
  int* numbering_;

  constexpr constraints(int* numbering, int bound)
      : class_of(bound), first_item(bound), items(bound), numbering_(numbering) {}

  static constexpr auto item_bound(precedence_lists const& lists, rule_set rules, int cls) -> int {
    class_graph const& graph = lists.graph;
    int bound = 2;
    for (int e = graph.first[cls]; e != graph.first[cls + 1]; ++e) bound += 1 + lists.length[graph.supers[e]];
    return rules == rule_set::clos ? bound + graph.first[graph.size] : bound;
  }

  constexpr auto member(int cls) -> int {
    if (numbering_[cls] == none) {
      class_of.at[member_count] = cls;
      first_item.at[member_count] = none;
      numbering_[cls] = member_count++;
    }
    return numbering_[cls];
  }

  constexpr void add(int cls, int owner) {
    int const m = member(cls);
    items.at[item_count] = {m, owner, first_item.at[m]};
    first_item.at[m] = item_count++;
  }

  constexpr void add_declaration(class_graph const& graph, int cls) {
    add(cls, cls);
    for (int e = graph.first[cls]; e != graph.first[cls + 1]; ++e) add(graph.supers[e], cls);
  }
};

}  // namespace lineage::detail
