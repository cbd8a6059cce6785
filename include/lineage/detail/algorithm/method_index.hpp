// Finds methods by their specializers.
#pragma once

#include <lineage/detail/algorithm/method_set.hpp>

namespace lineage::detail {

/// A tree with one level for each argument, in the order of comparison.
template <int Capacity>
struct method_index {
  pair_table<Capacity> tree;          // (specializer, parent)
  int first_at[extent(Capacity)];     // for a leaf: 1 + the first method with those specializers, or 0
  int next_at[extent(Capacity)];      // for a method: 1 + the next at its leaf, or 0
  bool replaced[extent(Capacity)];    // for a method: with() has put another in its place
  bool overridden[extent(Capacity)];  // for a method: a newer method is alike, and may or may not replace it
  int duplicate;                      // a method that repeats another of its list, or none

  /// Capacity must be at least methods.size * (methods.arity + 1).
  constexpr void build(method_set const& methods) {
    duplicate = none;
    int newest = 0;
    for (int m = 0; m != methods.size; ++m) {
      if (methods.facts[m].generation > newest) newest = methods.facts[m].generation;
    }
    for (int generation = newest; generation >= 0; --generation) {
      for (int m = 0; m != methods.size; ++m) {
        if (methods.facts[m].generation == generation) insert(methods, m);
      }
    }
  }

  /// Calls `f` for each primary method that call_as could get to from `caller`: those on superclasses of its
  /// specializers.
  template <class F>
  constexpr void for_each_more_general(precedence_lists const& lists, method_set const& methods, int caller, F const& f,
                                       int turn = 0, int parent = none) const {
    if (turn == methods.arity) {
      // A primary method cannot pass its own specializers to call_as. So a new layer leaves the code of the older
      // layers as it is.
      bool const is_own = first_at[parent] != 0 && methods.deciding_argument(first_at[parent] - 1, caller) == none;
      if (is_own && methods.facts[caller].role == qualifier::primary && !methods.facts[caller].same) return;
      for (int m = first_at[parent] - 1; m != none; m = next_at[m] - 1) {
        method_facts const& facts = methods.facts[m];
        if (facts.twin != caller && facts.role == qualifier::primary && !facts.same && !replaced[m]) f(m);
      }
      return;
    }
    int const anything = lists.graph.size;
    int const own = methods.of(caller)[methods.argument(turn)];
    for (int n = own == anything ? none : own;; n = lists.nodes[n].next) {
      int const child = tree.find(n == none ? anything : lists.nodes[n].cls, parent);
      if (child != none) for_each_more_general(lists, methods, caller, f, turn + 1, child);
      if (n == none) return;
    }
  }

 private:
  constexpr void insert(method_set const& methods, int m) {
    method_facts const& facts = methods.facts[m];
    int leaf = none;
    for (int turn = 0; turn != methods.arity; ++turn) leaf = tree.intern(methods.of(m)[methods.argument(turn)], leaf);
    // The swapped order of a symmetric method is replaced whenever its declared order is.
    replaced[m] = facts.twin != none && facts.twin < m && replaced[facts.twin];
    int* place = &first_at[leaf];
    for (int other = first_at[leaf] - 1; other != none; other = next_at[other] - 1) {
      if (methods.facts[other].same || !facts.same) place = &next_at[other];
      if (!methods.alike(m, other)) continue;
      if (methods.facts[other].generation != facts.generation) {
        overridden[m] = true;
        replaced[m] = replaced[m] || methods.replaces(other, m);
      } else if (duplicate == none) {
        duplicate = m;
      }
    }
    next_at[m] = *place;
    *place = m + 1;
  }
};

}  // namespace lineage::detail
