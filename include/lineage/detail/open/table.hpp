// The dispatch table of an open generic.
//
// A change only groups the classes and sets memory aside. Each cell is filled by the first call that needs it, without
// a lock or an allocation. So adding a method costs little, however large the table is.
#pragma once

#include <lineage/detail/algorithm/cells.hpp>
#include <lineage/detail/algorithm/combine_methods.hpp>
#include <lineage/detail/open/heap_cache.hpp>
#include <lineage/detail/open/methods.hpp>

namespace lineage::detail {

/// The classes of one dispatched parameter, in groups that share their cells.
struct open_axis {
  std::vector<int> group_of;
  std::vector<class_group> groups;
  std::vector<bool> is_specializer;    // for each class, when the groups were made; the last is `anything`
  std::vector<unsigned> cell_offsets;  // each class's part of a cell's number; the cell count if it cannot arrive

  open_axis(open_classes const& classes, method_set const& methods, int argument)
      : is_specializer(classes.names.size() + 1) {
    int const capacity = capacity_for(classes.list_nodes() + 1);
    if (capacity <= 256) {
      group<256>(classes, methods, argument);
    } else if (capacity <= 2048) {
      group<2048>(classes, methods, argument);
    } else {
      group<capacity_for(max_classes + max_merged_list_nodes + 2)>(classes, methods, argument);
    }
    cell_offsets.resize(group_of.size());
    for (int m = 0; m != methods.size; ++m) element(is_specializer, methods.of(m)[argument]) = true;
  }

 private:
  template <int Capacity>
  void group(open_classes const& classes, method_set const& methods, int argument) {
    // Not value-initialized, since most of it is spare capacity.
    std::unique_ptr<grouping<Capacity>> const found(new grouping<Capacity>);
    found->size = found->profiles.size = 0;
    std::fill(std::begin(found->profiles.buckets), std::end(found->profiles.buckets), 0);
    found->build(classes.lists(), element(classes.axes, argument).statuses.data(), methods, argument);
    group_of.assign(found->group_of, found->group_of + classes.size());
    groups.assign(found->groups, found->groups + found->size);
  }
};

/// A cell is empty until a call needs it. `enter` is a copy of that of the chain's first method, which saves two loads
/// in each call.
struct open_cell {
  erased_code enter;
  open_link const* chain;
};

/// The groups of every parameter, which number the cells.
class open_grid {
 public:
  unsigned cell_count = 0;
  std::vector<open_axis> axes;

  open_grid() = default;

  open_grid(open_classes const& classes, method_set const& methods) {
    axes.reserve(classes.axes.size());
    for (int k = 0; k != methods.arity; ++k) {
      open_axis const& added = axes.emplace_back(classes, methods, k);
      views_.push_back({count_of(added.groups), added.group_of.data(), added.groups.data(), nullptr});
    }
    cell_count = static_cast<unsigned>(layout(methods).grid_size(max_table_cells));
  }

  [[nodiscard]] auto layout(method_set const& methods) const noexcept -> cell_layout {
    return {methods, views_.data(), {}};
  }

  /// Whether this grid can serve the methods from `first_new` on without regrouping: it must already have their
  /// specializers.
  [[nodiscard]] auto suits(method_set const& methods, int first_new) const noexcept -> bool {
    for (int m = first_new; m != methods.size; ++m) {
      for (int k = 0; k != methods.arity; ++k) {
        if (!element(element(axes, k).is_specializer, methods.of(m)[k])) return false;
      }
    }
    return true;
  }

  /// The grid must be within max_table_cells. After classes have been removed, the groups stay; they are only finer
  /// than they need be.
  void assign_cell_offsets(open_classes const& classes, method_set const& methods) noexcept {
    for (int k = 0; k != methods.arity; ++k) {
      open_axis& axis = element(axes, k);
      int const stride = layout(methods).stride(k);
      for (int c = 0; c != classes.size(); ++c) {
        bool const arrives = classes.admit(c, k) && element(axis.group_of, c) != none;
        element(axis.cell_offsets, c) =
            arrives ? static_cast<unsigned>(element(axis.group_of, c) * stride) : cell_count;
      }
    }
  }

 private:
  std::vector<grouping_view> views_;
};

/// A grid, and what the calls have learned since the last change.
struct open_table : open_grid {
  zeroed_array<open_cell> cells;
  heap_caches caches;  // for each dispatched parameter: from a dynamic type to its part of a cell's number
  mutable int has_filled_cells = 0;

  open_table() = default;

  open_table(open_grid&& grid, open_classes const& classes, cache_list* list) noexcept
      : open_grid(std::move(grid)),
        cells(cell_count),
        caches(classes.use_rtti() ? axes.size() : 0, cache_size_for(classes.size()), list) {}

  [[nodiscard]] auto has_memory() const noexcept -> bool { return cells.data() != nullptr && caches.has_memory(); }

  void clear() noexcept {
    if (std::exchange(has_filled_cells, 0) != 0) cells.clear();
    caches.clear();
  }
};

}  // namespace lineage::detail
