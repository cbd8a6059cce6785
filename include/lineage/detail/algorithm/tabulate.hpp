// Fills a dispatch table: for each cell, the chain of methods that runs.
#pragma once

#include <lineage/detail/algorithm/applicable.hpp>
#include <lineage/detail/algorithm/combine_methods.hpp>

namespace lineage::detail {

struct table_rules {
  combination combine;
  bool total;
  bool strict;
};

/// What a cell holds if a method needs the arguments' exact classes, and one of the cell's classes is abstract.
inline constexpr int inexact_cell = -2;

enum class table_status { unfinished, complete, gap, ambiguous, too_many_chains };

/// Finds a method that makes a call ambiguous, or `none`. That is an applicable primary method with the winner's
/// priority, which the winner does not beat. To beat a method is to be at least as specific in every argument. Either
/// order of a symmetric method may do the beating, and either may be beaten.
constexpr auto find_rival(precedence_lists const& lists, method_set const& methods, int const* ranked, int count,
                          int winner) -> int {
  auto const applicable = [&](int m) {
    int i = 0;
    while (i != count && ranked[i] != m) ++i;
    return i != count;
  };
  auto const beats = [&](int a, int b) { return methods.refines(lists, a, b); };
  int const twin = applicable(methods.facts[winner].twin) ? methods.facts[winner].twin : none;
  for (int i = 0; i != count; ++i) {
    int const m = ranked[i];
    if (methods.facts[m].priority < methods.facts[winner].priority) break;
    if (methods.facts[m].role != qualifier::primary || beats(winner, m) || beats(twin, m)) continue;
    int const other = applicable(methods.facts[m].twin) ? methods.facts[m].twin : none;
    if (!beats(winner, other) && !beats(twin, other)) return m;
  }
  return none;
}

struct table_entry {
  int chain;
  int cell;       // a cell that gives the arguments' exact classes, or none if no method of the chain needs them
  bool concrete;  // some combination of concrete classes gets it
};

/// The table so far. Like a linearization it is resumed from a copy, but it keeps only the cells of the latest stretch,
/// so that the copies stay small. Starts zeroed.
template <int Capacity>
struct tabulation {
  static constexpr int stretch = 2048;

  table_status status;
  int first_cell;
  int cell_count;  // in this stretch; after a failure, the next cell is the one at fault
  int winner;      // with `rival`, the methods of an ambiguous cell
  int rival;
  bool has_gap;
  bool has_inexact_cell;
  pair_table<Capacity> lists;  // chains of methods, which share their common ends
  pair_table<Capacity> keys;   // (chain, cell) for each entry
  bool concrete[extent(Capacity)];
  int cells[extent(stretch)];

  [[nodiscard]] constexpr auto finished() const -> bool { return status != table_status::unfinished; }

  [[nodiscard]] constexpr auto entry(int e) const -> table_entry {
    return {keys.nodes[e].head, keys.nodes[e].tail, concrete[e]};
  }

  template <class Index>
  constexpr void advance(precedence_lists const& precedence, method_set const& methods, Index const& index,
                         grouping_view const* axes, table_rules rules, int budget, diagonal_view diagonal = {}) {
    first_cell += cell_count;
    cell_count = 0;
    cell_layout const layout{methods, axes, diagonal};
    if (layout.grid_size() == 0) {
      status = table_status::complete;
      return;
    }
    bool first_chain = rules.combine == combination::standard && !rules.strict;
    for (int m = 0; m != methods.size; ++m) first_chain = first_chain && methods.facts[m].role == qualifier::primary;

    scratch<int> const ranked(methods.size);
    scratch<int> const running(methods.size);
    for (cell_walk<Index> walk(layout, index, first_cell); !walk.at_end(); ++cell_count, walk.next_cell()) {
      if (cell_count == stretch || walk.work > budget) return;
      bool const all_concrete = walk.is_concrete();
      int count = walk.applicable(first_chain, ranked.at);
      walk.work += 4 + 4 * count;
      if (rules.strict && all_concrete && rules.combine == combination::standard) {
        walk.work += count * precedence.length[walk.group(0).witness];
        if (is_ambiguous(precedence, methods, ranked.at, count)) return;
      }
      if (count > 1) count = methods.drop_second_twins(ranked.at, count);
      int const length = combine_methods(methods, rules.combine, ranked.at, count, running.at);
      if (length == gap_cell && all_concrete && rules.total) {
        status = table_status::gap;
        return;
      }
      if (lists.size + length > Capacity || keys.size == Capacity) {
        status = table_status::too_many_chains;
        return;
      }
      if (length == gap_cell) has_gap = true;
      cells[cell_count] = length == gap_cell ? gap_cell : enter(methods, walk.cell, running.at, length, all_concrete);
    }
    status = table_status::complete;
  }

 private:
  constexpr auto is_ambiguous(precedence_lists const& precedence, method_set const& methods, int const* ranked,
                              int count) -> bool {
    int first = 0;
    while (first != count && methods.facts[ranked[first]].role != qualifier::primary) ++first;
    if (first == count) return false;
    winner = ranked[first];
    rival = find_rival(precedence, methods, ranked, count, winner);
    if (rival != none) status = table_status::ambiguous;
    return rival != none;
  }

  constexpr auto enter(method_set const& methods, int cell, int const* running, int length, bool all_concrete) -> int {
    int chain = none;
    bool exact = false;
    while (length-- != 0) {
      chain = lists.intern(running[length], chain);
      exact = exact || methods.facts[running[length]].exact;
    }
    if (exact && !all_concrete) {
      has_inexact_cell = true;
      return inexact_cell;
    }
    int const e = keys.intern(chain, exact ? cell : none);
    concrete[e] = concrete[e] || all_concrete;
    return e;
  }
};

}  // namespace lineage::detail
