// Lists the first calls on concrete classes to which no primary method applies.
#pragma once

#include <lineage/detail/algorithm/applicable.hpp>

namespace lineage::detail {

inline constexpr int max_listed_gaps = 10;

/// Resumable like a tabulation, and starts zeroed. It stops one past max_listed_gaps, to show that there are more.
template <int Arity>
struct gap_search {
  bool done;
  int next_cell;
  int count;
  array<int, Arity> gaps[max_listed_gaps + 1];

  [[nodiscard]] constexpr auto finished() const -> bool { return done; }

  /// `statuses` has the class statuses for each argument, and `classes` is the number of classes.
  template <class Index>
  constexpr void advance(cell_layout const& layout, Index const& index, class_status const* const* statuses,
                         int classes, int budget) {
    scratch<int> const ranked(layout.methods.size);
    for (cell_walk<Index> walk(layout, index, next_cell); !walk.at_end() && !is_full(); walk.next_cell()) {
      next_cell = walk.cell;
      walk.work += 4;
      if (walk.work > budget) return;
      if (!walk.is_concrete()) continue;
      int left = walk.applicable(false, ranked.at);
      walk.work += 2 * left;
      while (left != 0 && layout.methods.facts[ranked.at[left - 1]].role != qualifier::primary) --left;
      if (left == 0) list_calls(layout, statuses, classes, {}, 0);
    }
    done = true;
  }

 private:
  [[nodiscard]] constexpr auto is_full() const -> bool { return count > max_listed_gaps; }

  /// Lists the calls that get `next_cell`, and whose arguments before number `k` are as in `call`.
  constexpr void list_calls(cell_layout const& layout, class_status const* const* statuses, int classes,
                            array<int, Arity> call, int k) {
    bool const on_diagonal = next_cell >= layout.grid_size();
    if (k == Arity) {
      if (on_diagonal || call.at[0] != call.at[Arity - 1] || !layout.diagonal.has(call.at[0])) gaps[count++] = call;
      return;
    }
    int const witness = layout.witness(next_cell, k);
    int const* const group_of = layout.axes[k].group_of;
    for (int c = 0; c != classes && !is_full(); ++c) {
      if (statuses[k][c] != class_status::concrete || (on_diagonal ? c != witness : group_of[c] != group_of[witness]))
        continue;
      call.at[k] = c;
      list_calls(layout, statuses, classes, call, k + 1);
    }
  }
};

}  // namespace lineage::detail
