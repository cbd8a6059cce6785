// Fills a dispatch table: for each cell, the chain of methods that runs.
#pragma once

#include <lineage/detail/algorithm/applicable.hpp>

namespace lineage::detail {

struct table_rules {
  combination combine;
  bool total;
  bool strict;
};

/// What a cell holds when it has no entry.
inline constexpr int gap_cell = -1;      // no primary method applies
inline constexpr int inexact_cell = -2;  // a method wants an exact class, and this one is abstract

enum class table_status { unfinished, complete, gap, ambiguous, too_many_chains };

/// Among the applicable methods, a primary one that the first is not as specific as in every argument, or `none`.
/// Either order of a symmetric method may do the beating, and either may be beaten.
constexpr auto find_rival(precedence_lists const& lists, method_set const& methods, int const* ranked, int count,
                          int winner) -> int {
  auto const applicable = [&](int m) {
    int i = 0;
    while (i != count && ranked[i] != m) ++i;
    return i != count;
  };
  auto const beats = [&](int a, int b) { return a != none && b != none && methods.applies(lists, b, methods.of(a)); };
  int const twin = applicable(methods.facts[winner].twin) ? methods.facts[winner].twin : none;
  for (int i = 0; i != count; ++i) {
    int const m = ranked[i];
    if (methods.facts[m].role != qualifier::primary || beats(winner, m) || beats(twin, m)) continue;
    int const other = applicable(methods.facts[m].twin) ? methods.facts[m].twin : none;
    if (!beats(winner, other) && !beats(twin, other)) return m;
  }
  return none;
}

/// Writes the methods that run to `out`, each wrapping those after it, and returns their number; `gap_cell` if none
/// of the ranked methods is primary.
constexpr auto combine_methods(method_set const& methods, combination combine, int const* ranked, int count, int* out)
    -> int {
  int primary = 0;
  while (primary != count && methods.facts[ranked[primary]].role != qualifier::primary) ++primary;
  if (primary == count) return gap_cell;
  int length = 0;
  for (int r = count == 1 ? static_cast<int>(qualifier::primary) : 0; r <= static_cast<int>(qualifier::primary); ++r) {
    auto const role = static_cast<qualifier>(r);
    bool const reversed = role == qualifier::primary && combine == combination::all_reversed;
    bool const may_stop = role == qualifier::around || (role == qualifier::primary && combine == combination::standard);
    for (int i = 0; i != count; ++i) {
      int const m = ranked[reversed ? count - 1 - i : i];
      if (methods.facts[m].role != role) continue;
      out[length++] = m;
      if (may_stop && !methods.facts[m].continues) return length;
    }
  }
  return length;
}

struct table_entry {
  int chain;
  int classes;    // a list of the arguments' exact classes, or none if no method of the chain needs them
  bool concrete;  // some combination of concrete classes gets it
};

/// The table so far. Like a linearization it is resumed from a copy, but it keeps only the cells of the latest stretch,
/// so that the copies stay small. Starts zeroed.
template <int Capacity>
struct tabulation {
  static constexpr int stretch = 2048;

  table_status status;
  int first_cell;
  int cell_count;  // in this stretch; the next is the one at fault
  int winner;      // with `rival`, the methods of an ambiguous cell
  int rival;
  bool has_inexact_cell;
  pair_table<Capacity> lists;  // chains of methods and lists of classes; chains share their common ends
  pair_table<Capacity> keys;   // (chain, classes) for each entry
  bool concrete[extent(Capacity)];
  int cells[extent(stretch)];

  [[nodiscard]] constexpr auto finished() const -> bool { return status != table_status::unfinished; }

  [[nodiscard]] constexpr auto entry(int e) const -> table_entry {
    return {keys.nodes[e].head, keys.nodes[e].tail, concrete[e]};
  }

  template <class Index>
  constexpr void advance(precedence_lists const& precedence, method_set const& methods, Index const& index,
                         grouping_view const* axes, table_rules rules, int budget) {
    first_cell += cell_count;
    cell_count = 0;
    int total = 1;
    for (int k = 0; k != methods.arity; ++k) total *= axes[k].size;
    if (total == 0) {
      status = table_status::complete;
      return;
    }
    bool first_chain = rules.combine == combination::standard && !rules.strict;
    for (int m = 0; m != methods.size; ++m) first_chain = first_chain && methods.facts[m].role == qualifier::primary;

    scratch<int> const ranked(methods.size);
    scratch<int> const running(methods.size);
    cell_walk<Index> walk(methods, index, axes, first_cell);
    for (; first_cell + cell_count != total; ++cell_count, walk.next_cell()) {
      if (cell_count == stretch || walk.work > budget) return;
      bool all_concrete = true;
      for (int k = 0; k != methods.arity; ++k) all_concrete = all_concrete && walk.group(k).concrete;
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
      if (lists.size + length + methods.arity > Capacity || keys.size == Capacity) {
        status = table_status::too_many_chains;
        return;
      }
      cells[cell_count] = length == gap_cell ? gap_cell : enter(methods, walk, running.at, length, all_concrete);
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

  template <class Walk>
  constexpr auto enter(method_set const& methods, Walk const& walk, int const* running, int length, bool all_concrete)
      -> int {
    int chain = none;
    bool exact = false;
    while (length-- != 0) {
      chain = lists.intern(running[length], chain);
      exact = exact || methods.facts[running[length]].exact;
    }
    int classes = none;
    if (exact) {
      if (!all_concrete) {
        has_inexact_cell = true;
        return inexact_cell;
      }
      for (int k = methods.arity; k-- != 0;) classes = lists.intern(walk.group(k).witness, classes);
    }
    int const e = keys.intern(chain, classes);
    concrete[e] = concrete[e] || all_concrete;
    return e;
  }
};

}  // namespace lineage::detail
