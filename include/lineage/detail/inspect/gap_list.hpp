// The text of gaps_of().
#pragma once

#include <lineage/detail/inspect/snapshot.hpp>

namespace lineage::detail {

/// Writes a line for each gap among the calls that start with the classes in `call`, whose offsets add up to `cell`.
inline void list_gaps(generic_snapshot const& generic, std::vector<int>& call, int cell, std::string& out) {
  if (call.size() == generic.axes.size()) {
    int const own = generic.diagonal_cell(call.front(), call.back());
    if (at(generic.cells, own == none ? cell : own) == gap_cell)
      out += "no method for " + generic.classes.tuple(call.data(), generic.methods.arity) + "\n";
    return;
  }
  axis_snapshot const& axis = generic.axes[call.size()];
  std::set<int> covered;  // offsets that have led to no gap. Without this, the time would grow with every combination.
  for (std::size_t i = 0; i != axis.classes.size(); ++i) {
    if (!axis.concrete[i] || covered.contains(axis.offsets[i])) continue;
    std::size_t const before = out.size();
    call.push_back(axis.classes[i]);
    list_gaps(generic, call, cell + axis.offsets[i], out);
    call.pop_back();
    if (out.size() == before && generic.diagonal.empty()) covered.insert(axis.offsets[i]);
  }
}

inline auto gaps_text(generic_snapshot const& generic) -> std::string {
  std::string out;
  std::vector<int> call;
  list_gaps(generic, call, 0, out);
  return out;
}

}  // namespace lineage::detail
