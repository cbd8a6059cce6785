// The table of a generic that has one dispatched parameter, and only primary methods without `next`.
#pragma once

#include <lineage/detail/algorithm/grouping.hpp>
#include <lineage/detail/algorithm/switch_layout.hpp>

namespace lineage::detail {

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

/// Whether the keys themselves can be the labels, as in a hand-written switch: at most one method has several keys.
template <class Cell, int Keys, int Methods>
constexpr auto can_label_by_key(winner_table<Cell, Keys, Methods> const& table) -> bool {
  int with_several = 0;
  for (int const wins : table.wins) with_several += wins > 1 ? 1 : 0;
  return with_several <= 1 && !table.has_gap;
}

/// The labels for a few methods. Where they can be keys, the method that has several is the usual one.
/// Otherwise they are the methods' numbers, which a call looks up in the table.
template <class Cell, int Keys, int Methods>
constexpr auto label_methods(winner_table<Cell, Keys, Methods> const& table, unsigned lowest_key) -> direct_labels {
  bool const by_key = detail::can_label_by_key(table);
  direct_labels out = label_places(false);
  for (int m = 0; m != Methods; ++m) {
    if (by_key && table.wins[m] > 1) out.usual = m;
    out.set(m, table.wins[m] != 0 && m != out.usual,
            by_key ? lowest_key + static_cast<unsigned>(table.key_of[m]) : static_cast<unsigned>(m));
  }
  return out;
}

}  // namespace lineage::detail
