// Walks the cells of a dispatch table, giving the sorted applicable methods of each.
#pragma once

#include <lineage/detail/algorithm/cells.hpp>
#include <lineage/detail/algorithm/method_index.hpp>

namespace lineage::detail {

/// A cursor over the cells. Following each argument's profile (see grouping.hpp) down the method index yields the
/// methods already sorted. A step to the next cell recomputes only the levels of the index from the argument that
/// changed on.
template <class Index>
class cell_walk {
 public:
  int work = 0;  // a measure of the effort so far
  int cell;

  /// There must be at least one cell.
  constexpr cell_walk(cell_layout const& layout, Index const& index, int first_cell)
      : cell(first_cell),
        methods_(layout.methods),
        index_(index),
        axes_(layout.axes),
        diagonal_(layout.diagonal),
        grid_size_(layout.grid_size()),
        groups_(methods_.arity, 0),
        counts_(methods_.arity + 1, 0),
        nodes_(methods_.arity * (methods_.size + 1)) {
    for (int k = 0; k != methods_.arity; ++k) groups_.at[k] = cell / layout.stride(k) % axes_[k].size;
    if (cell >= grid_size_) enter_diagonal();
    nodes_.at[0] = none;
    counts_.at[0] = 1;
    for (int m = 0; m != methods_.size; ++m) has_priorities_ = has_priorities_ || methods_.facts[m].priority != 0;
  }

  [[nodiscard]] constexpr auto at_end() const -> bool { return cell == grid_size_ + diagonal_.size; }

  /// Whether some combination of concrete classes gets this cell.
  [[nodiscard]] constexpr auto is_concrete() const -> bool {
    if (cell >= grid_size_) return diagonal_.statuses[diagonal_.classes[cell - grid_size_]] == class_status::concrete;
    for (int k = 0; k != methods_.arity; ++k) {
      if (!axes_[k].groups[groups_.at[k]].concrete) return false;
    }
    return diagonal_.size == 0 || !diagonal_.has(group(0).witness) || group(0).witness != group(1).witness ||
           group(0).second != none || group(1).second != none;
  }

  /// Whether no call gets this cell, because the only pair of classes that belongs to it has a cell on the diagonal.
  [[nodiscard]] constexpr auto is_vacant() const -> bool {
    return cell < grid_size_ && diagonal_.has(group(0).witness) && group(0).witness == group(1).witness &&
           group(0).members == 1 && group(1).members == 1;
  }

  [[nodiscard]] constexpr auto group(int argument) const -> class_group const& {
    return axes_[argument].groups[groups_.at[argument]];
  }

  /// Writes the applicable methods to `out`, most specific first, and returns their number. With `first_chain`, the
  /// list may end at the first method that cannot run a next method.
  constexpr auto applicable(bool first_chain, int* out) -> int {
    if (is_vacant()) return 0;
    int const last = methods_.arity - 1;
    for (; fresh_ < last; ++fresh_) descend(fresh_);
    pair_node const* const profiles = axes_[methods_.argument(last)].profiles;
    int const profile = group(methods_.argument(last)).profile;
    int count = 0;
    for (int i = 0; i != counts_.at[last]; ++i) {
      for (int p = profile; p != none; p = profiles[p].tail, ++work) {
        int const leaf = index_.tree.find(profiles[p].head, nodes_.at[i * methods_.arity + last]);
        if (leaf == none) continue;
        for (int m = index_.first_at[leaf] - 1; m != none; m = index_.next_at[m] - 1) {
          if (index_.replaced[m] || (methods_.facts[m].same && cell < grid_size_)) continue;
          if (has_priorities_) {
            insert_by_priority(m, out, count++);
          } else {
            out[count++] = m;
            if (first_chain && !methods_.facts[m].continues) return count;
          }
        }
      }
    }
    return count;
  }

  constexpr void next_cell() {
    if (++cell >= grid_size_) return enter_diagonal();
    for (int turn = methods_.arity; turn-- != 0;) {
      int const k = methods_.argument(turn);
      fresh_ = lesser(fresh_, turn);
      if (++groups_.at[k] != axes_[k].size) return;
      groups_.at[k] = 0;
    }
  }

 private:
  method_set methods_;
  Index const& index_;
  grouping_view const* axes_;
  diagonal_view diagonal_;
  int grid_size_;
  scratch<int> groups_;
  scratch<int> counts_;  // for each level, how many of the index's nodes apply
  scratch<int> nodes_;   // those nodes, most specific first, with the levels interleaved
  int fresh_ = 0;        // the last level that is up to date, whichever cells were asked about
  bool has_priorities_ = false;

  constexpr void insert_by_priority(int method, int* ranked, int place) {
    for (; place != 0 && methods_.facts[ranked[place - 1]].priority < methods_.facts[method].priority; --place, ++work)
      ranked[place] = ranked[place - 1];
    ranked[place] = method;
  }

  constexpr void enter_diagonal() {
    fresh_ = 0;
    for (int k = 0; k != methods_.arity && !at_end(); ++k)
      groups_.at[k] = axes_[k].group_of[diagonal_.classes[cell - grid_size_]];
  }

  constexpr void descend(int level) {
    pair_node const* const profiles = axes_[methods_.argument(level)].profiles;
    int count = 0;
    for (int i = 0; i != counts_.at[level]; ++i) {
      for (int p = group(methods_.argument(level)).profile; p != none; p = profiles[p].tail, ++work) {
        int const child = index_.tree.find(profiles[p].head, nodes_.at[i * methods_.arity + level]);
        if (child != none) nodes_.at[count++ * methods_.arity + level + 1] = child;
      }
    }
    counts_.at[level + 1] = count;
  }
};

}  // namespace lineage::detail
