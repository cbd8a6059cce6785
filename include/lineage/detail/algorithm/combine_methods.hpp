// Method combination: from the sorted applicable methods to the order in which they wrap each other.
#pragma once

#include <lineage/detail/algorithm/method_set.hpp>

namespace lineage::detail {

/// Stands for a call to which no primary method applies.
inline constexpr int gap_cell = -1;

/// Reverses each run of tied methods.
constexpr void reverse_ties(method_set const& methods, int* chain, int count) {
  for (int start = 0, end = 0; start != count; start = end) {
    while (end != count && methods.tied(chain[start], chain[end])) ++end;
    for (int low = start, high = end - 1; low < high; ++low, --high) {
      int const method = chain[low];
      chain[low] = chain[high];
      chain[high] = method;
    }
  }
}

/// Writes the methods that run to `out`, each wrapping those after it, and returns their number; `gap_cell` if none
/// of the ranked methods is primary.
constexpr auto combine_methods(method_set const& methods, combination combine, int const* ranked, int count, int* out)
    -> int {
  if (count == 1 && methods.facts[*ranked].role == qualifier::primary) {
    *out = *ranked;
    return 1;
  }
  int primary = 0;
  while (primary != count && methods.facts[ranked[primary]].role != qualifier::primary) ++primary;
  if (primary == count) return gap_cell;
  int length = 0;
  for (int r = 0; r <= static_cast<int>(qualifier::primary); ++r) {
    auto const role = static_cast<qualifier>(r);
    bool const reversed = role == qualifier::primary && combine == combination::all_reversed;
    bool const may_stop = role == qualifier::around || (role == qualifier::primary && combine == combination::standard);
    int const start = length;
    for (int i = 0; i != count; ++i) {
      int const m = ranked[reversed ? count - 1 - i : i];
      if (methods.facts[m].role != role) continue;
      out[length++] = m;
      if (may_stop && !methods.facts[m].continues) return length;
    }
    // Tied methods run in the listed order, even where the others run backwards.
    if (reversed || role == qualifier::after) reverse_ties(methods, out + start, length - start);
  }
  return length;
}

}  // namespace lineage::detail
