// Finds methods that can never run.
#pragma once

#include <lineage/detail/algorithm/applicable.hpp>

namespace lineage::detail {

/// How much of an entry's chain can run: an `on` method may turn out not to take `next`.
struct entry_reach {
  int length;
  bool last_takes_next;
};

template <int Methods, int Entries>
struct method_usage {
  bool unreached[extent(Methods)];  // neither a chain nor call_as runs the method, and nothing overrides it
  int first_unreached;              // or none
  int last_of[extent(Entries)];     // the method that ends each entry
};

/// Without `reaches`, each chain runs to its end. The cells of abstract classes count, since an unlisted subclass of an
/// abstract class gets that class's methods.
template <int Methods, int Entries, class Index, class Table>
constexpr auto find_method_usage(precedence_lists const& lists, method_set const& methods, Index const& index,
                                 Table const& table, entry_reach const* reaches, bool has_reaches)
    -> method_usage<Methods, Entries> {
  method_usage<Methods, Entries> out{{}, none, {}};
  bool runs[extent(Methods)]{};
  bool continues[extent(Methods)]{};
  int running = 0;
  for (int e = 0; e != Entries; ++e) {
    int left = has_reaches ? reaches[e].length : Methods;
    for (int n = table.keys.nodes[e].head; n != none && left-- != 0; n = table.lists.nodes[n].tail) {
      int const m = out.last_of[e] = table.lists.nodes[n].head;
      if (!runs[m]) ++running;
      runs[m] = true;
      if (methods.facts[m].role == qualifier::before || methods.facts[m].role == qualifier::after) continue;
      if (left == 0 && has_reaches ? reaches[e].last_takes_next : methods.facts[m].continues) continues[m] = true;
    }
  }
  if (running == Methods) return out;
  for (int m = 0; m != Methods; ++m) {
    if (continues[m]) index.for_each_more_general(lists, methods, m, [&](int other) { runs[other] = true; });
  }
  for (int m = Methods; m-- != 0;) {
    int const twin = methods.facts[m].twin;
    bool const twin_excused = twin != none && (runs[twin] || (index.overridden[twin] && !index.replaced[twin]));
    out.unreached[m] = !index.replaced[m] && !index.overridden[m] && !runs[m] && !twin_excused;
    if (out.unreached[m]) out.first_unreached = m;
  }
  return out;
}

/// Among the unreached methods, looks for one that deserves a warning, and is not just a default that more specific
/// methods cover. Such a method applies nowhere, is hidden by a method that is not as specific in every argument, or is
/// a layer that a higher priority keeps under the older method. The search is resumable like a tabulation, and starts
/// zeroed.
template <int Methods>
struct dead_method_search {
  bool done;
  int found;  // or none
  int next_cell;
  bool applies[extent(Methods)];

  [[nodiscard]] constexpr auto finished() const -> bool { return done; }

  /// `cells` holds an entry for each cell, or a number past the last entry.
  template <int Entries, class Index, class Cell>
  constexpr void advance(precedence_lists const& lists, cell_layout const& layout, Index const& index,
                         Cell const* cells, method_usage<Methods, Entries> const& usage, int budget) {
    found = none;
    if (layout.grid_size() != 0) {
      scratch<int> const ranked(Methods);
      for (cell_walk<Index> walk(layout, index, next_cell); !walk.at_end() && found == none; walk.next_cell()) {
        next_cell = walk.cell;
        walk.work += 4;
        if (walk.work > budget) return;
        int const entry = static_cast<int>(cells[walk.cell]);
        for (int i = walk.applicable(false, ranked.at); i-- != 0;) {
          if (!usage.unreached[ranked.at[i]]) continue;
          walk.work += 4 + lists.length[walk.group(0).witness];
          note_hidden(lists, layout.methods, ranked.at[i], entry < Entries ? usage.last_of[entry] : none);
        }
      }
    }
    for (int m = 0; m != Methods && found == none; ++m) {
      if (usage.unreached[m] && !applies[m]) found = m;
    }
    done = true;
  }

 private:
  /// Notes that the method `hidden` applies in a cell whose chain ends with the method `by`. `by` is none in a gap,
  /// where nothing runs and so nothing hides.
  constexpr void note_hidden(precedence_lists const& lists, method_set const& methods, int hidden, int by) {
    int const twin = methods.facts[hidden].twin;
    applies[hidden] = true;
    if (twin != none) applies[twin] = true;
    if (by == none) return;
    if (methods.alike(by, hidden) || (!methods.refines(lists, by, hidden) && !methods.refines(lists, by, twin)))
      found = twin == none ? hidden : lesser(hidden, twin);
  }
};

}  // namespace lineage::detail
