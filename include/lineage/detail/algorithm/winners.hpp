// The table of a generic that has one dispatched parameter, and only primary methods without `next`.
#pragma once

#include <lineage/detail/algorithm/grouping.hpp>

namespace lineage::detail {

/// The most methods that a short_dispatch calls itself.
inline constexpr int max_direct_methods = 8;

template <class Cell, int Keys, int Methods>
struct winner_table {
  bool is_ordinary;  // if false, there may be something to report, and the other members are unfinished
  bool has_gap;
  Cell at[extent(Keys)];        // the method for each key, or `Methods`
  int wins[extent(Methods)];    // how many keys each method has
  int key_of[extent(Methods)];  // one of each method's keys
};

/// `specializers` has a class for each method, or one past the last for `anything`. `class_at` has a class or none for
/// each key. With `total`, every concrete class needs a method.
template <class Cell, int Keys, int Classes, int Methods>
constexpr auto find_winners(precedence_lists const& lists, int const* class_at, class_status const* statuses,
                            int const* specializers, bool total) -> winner_table<Cell, Keys, Methods> {
  winner_table<Cell, Keys, Methods> out{};
  int method_on[extent(Classes + 1)]{};  // counting from 1
  for (int m = 0; m != Methods; ++m) {
    if (method_on[specializers[m]] != 0) return out;
    method_on[specializers[m]] = m + 1;
  }
  list_node const* const nodes = lists.nodes;
  for (int key = 0; key != Keys; ++key) {
    int found = 0;
    for (int n = class_at[key]; n != none && found == 0; n = nodes[n].next) found = method_on[nodes[n].cls];
    if (found == 0 && class_at[key] != none) found = method_on[Classes];
    if (found != 0) {
      ++out.wins[found - 1];
      out.key_of[found - 1] = key;
      out.at[key] = static_cast<Cell>(found - 1);
      continue;
    }
    out.at[key] = static_cast<Cell>(Methods);
    if (class_at[key] == none) continue;
    if (total && statuses[class_at[key]] == class_status::concrete) return out;
    out.has_gap = true;
  }
  // A method that never wins needs no warning if all the other methods are on its subclasses: it is an ordinary
  // default.
  for (int m = 0; m != Methods; ++m) {
    for (int other = 0; out.wins[m] == 0 && other != Methods; ++other) {
      if (Methods == 1 || !lists.inherits(specializers[other], specializers[m])) return out;
    }
  }
  out.is_ordinary = true;
  return out;
}

/// The labels of the switch in short_dispatch, for each of a few methods. If at most one method has several keys,
/// that method is `usual`, and each other method's label is its key, as in a hand-written switch. Otherwise the call
/// looks up a method's number in the table, and the labels are those numbers.
struct direct_labels {
  bool by_key;
  int usual;  // or none
  bool has_case[max_direct_methods];
  unsigned label[max_direct_methods];
};

template <class Cell, int Keys, int Methods>
constexpr auto label_methods(winner_table<Cell, Keys, Methods> const& table, unsigned lowest_key) -> direct_labels {
  direct_labels out{!table.has_gap, none, {}, {}};
  for (int m = 0; m != Methods; ++m) {
    if (table.wins[m] <= 1) continue;
    out.by_key = out.by_key && out.usual == none;
    out.usual = m;
  }
  if (!out.by_key) out.usual = none;
  for (int m = 0; m != max_direct_methods; ++m) {
    out.has_case[m] = m < Methods && table.wins[m] != 0 && m != out.usual;
    out.label[m] = ~0U - static_cast<unsigned>(m);  // for a case that only breaks; no method has such a label
    if (out.has_case[m])
      out.label[m] = out.by_key ? lowest_key + static_cast<unsigned>(table.key_of[m]) : static_cast<unsigned>(m);
  }
  return out;
}

}  // namespace lineage::detail
