// Methods that can run although they are not in a chain, and methods that cannot run at all.
#pragma once

#include <lineage/detail/algorithm/method_set.hpp>

namespace lineage::detail {

/// Whether call_as could get from `caller` to `method`.
constexpr auto within_reach(precedence_lists const& lists, method_set const& methods, int caller, int method) -> bool {
  return method != caller && method != methods.facts[caller].twin && methods.facts[method].role == qualifier::primary &&
         methods.applies(lists, method, methods.of(caller));
}

/// A method that can get to one that needs exact classes needs them too.
constexpr void spread_exactness(precedence_lists const& lists, method_set const& methods, method_facts* facts) {
  scratch<int> const exact(methods.size);
  int count = 0;
  for (int m = 0; m != methods.size; ++m) {
    if (facts[m].exact) exact.at[count++] = m;
  }
  for (int m = 0; m != methods.size; ++m) {
    for (int i = 0; i != count && facts[m].continues && !facts[m].exact; ++i)
      facts[m].exact = within_reach(lists, methods, m, exact.at[i]);
  }
}

/// Writes to `out` the methods within reach of the head of a chain that are not further down it; returns their number.
constexpr auto list_reserves(precedence_lists const& lists, method_set const& methods, bool const* replaced,
                             pair_node const* chains, int node, int* out) -> int {
  int const caller = chains[node].head;
  scratch<bool> const in_chain(methods.size, false);
  for (int n = node; n != none; n = chains[n].tail) in_chain.at[chains[n].head] = true;
  // An ancestor's list is shorter, which rules out most methods without a search.
  int const first = methods.of(caller)[0];
  int const longest = first == lists.graph.size ? 0 : lists.length[first];
  int count = 0;
  for (int m = 0; m != methods.size; ++m) {
    int const other = methods.specializers[m * methods.arity];
    if (in_chain.at[m] || replaced[m] || (other != lists.graph.size && lists.length[other] > longest)) continue;
    if (within_reach(lists, methods, caller, m)) out[count++] = m;
  }
  return count;
}

enum class liveness : unsigned char { dead, runs, continues };

/// A method that no chain runs in either order, and that call_as cannot get to; or `none`.
constexpr auto find_dead_method(precedence_lists const& lists, method_set const& methods, bool const* replaced,
                                liveness const* seen) -> int {
  auto const runs = [&](int m) {
    if (m == none) return false;
    if (seen[m] != liveness::dead) return true;
    for (int caller = 0; caller != methods.size; ++caller) {
      if (seen[caller] == liveness::continues && within_reach(lists, methods, caller, m)) return true;
    }
    return false;
  };
  for (int m = 0; m != methods.size; ++m) {
    if (!replaced[m] && !runs(m) && !runs(methods.facts[m].twin)) return m;
  }
  return none;
}

}  // namespace lineage::detail
