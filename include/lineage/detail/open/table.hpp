// The dispatch table of an open generic.
//
// A change only groups the classes and sets memory aside. Each cell is filled by the first call that needs it, without
// a lock or an allocation. So adding a method costs little, however large the table is.
#pragma once

#include <lineage/detail/algorithm/cells.hpp>
#include <lineage/detail/algorithm/combine_methods.hpp>
#include <lineage/detail/open/open_methods.hpp>
#include <lineage/detail/source/vtable_cache.hpp>

#include <cstring>
#include <new>

namespace lineage::detail {

/// Zeroed memory from calloc, which need not touch the pages that no call will.
template <class T>
class zeroed_array {
 public:
  zeroed_array() noexcept = default;

  explicit zeroed_array(std::size_t size) : size_(size), data_(static_cast<T*>(std::calloc(size + 1, sizeof(T)))) {
#if LINEAGE_DETAIL_EXCEPTIONS
    if (data_ == nullptr) throw std::bad_alloc();
#else
    if (data_ == nullptr) std::abort();
#endif
  }

  [[nodiscard]] auto size() const noexcept -> std::size_t { return size_; }
  [[nodiscard]] auto data() const noexcept -> T* { return data_.get(); }

  void clear() noexcept {
    if (size_ != 0) std::memset(static_cast<void*>(data()), 0, size_ * sizeof(T));
  }

 private:
  struct freeing {
    void operator()(T* memory) const noexcept { std::free(static_cast<void*>(memory)); }
  };

  std::size_t size_ = 0;
  std::unique_ptr<T, freeing> data_;
};

/// The classes of one dispatched parameter, in groups that share their cells.
struct open_axis {
  std::vector<int> group_of;
  std::vector<class_group> groups;
  std::vector<bool> is_specializer;  // as of the grouping; the last is `anything`
  std::vector<unsigned> shares;      // each class's part of a cell's number; the cell count if it cannot arrive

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
    shares.resize(group_of.size());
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

/// Empty until a call needs it. `enter` is that of the chain's first method, which saves a call two loads.
struct open_cell {
  erased_code enter;
  open_link const* chain;
};

class open_table {
 public:
  unsigned cell_count = 0;
  zeroed_array<open_cell> cells;
  std::size_t cache_mask = 0;
  zeroed_array<cache_entry> caches;  // one for each dispatched parameter, then one for the offsets of specializers
  std::vector<open_axis> axes;
  std::unique_ptr<open_table> next_retired;

  open_table(open_classes const& classes, method_set const& methods) {
    axes.reserve(classes.axes.size());
    for (int k = 0; k != methods.arity; ++k) {
      open_axis const& added = axes.emplace_back(classes, methods, k);
      views_.push_back({count_of(added.groups), added.group_of.data(), added.groups.data(), nullptr});
    }
    cell_count = static_cast<unsigned>(layout(methods).grid_size(max_table_cells));
  }

  /// There are at least this many `Classes`.
  template <int Classes>
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto cache(std::size_t number) const noexcept
      -> cache_view<cache_size_for(Classes)> {
    return {caches.data() + number * (cache_mask + 1), cache_mask};
  }

  [[nodiscard]] auto layout(method_set const& methods) const noexcept -> cell_layout {
    return {methods, views_.data(), {}};
  }

  /// The links that chains of up to `longest` methods should have. Chains that find no room are worked out at each
  /// call.
  [[nodiscard]] auto links_wanted(int longest) const noexcept -> std::size_t {
    std::size_t each = longest == 1 ? 0 : 4;
    while (each != 0 && each <= static_cast<std::size_t>(longest) && each * cell_count < (1U << 19)) each *= 2;
    return each * cell_count;
  }

  /// Only for a table within the size limit.
  void allocate(open_classes const& classes, method_set const& methods, int longest_chain) {
    cells = zeroed_array<open_cell>(cell_count);
    links_ = zeroed_array<open_link>(links_wanted(longest_chain));
    if (LINEAGE_DETAIL_RTTI != 0) cache_mask = cache_size_for(classes.size()) - 1;
    caches = zeroed_array<cache_entry>((cache_mask + 1) * (axes.size() + 1));
    share_out(classes, methods);
  }

  /// Whether it can serve these methods as it is.
  [[nodiscard]] auto suits(method_set const& methods, int first_new, int longest_chain) const noexcept -> bool {
    for (int m = first_new; m != methods.size; ++m) {
      for (int k = 0; k != methods.arity; ++k) {
        if (!element(element(axes, k).is_specializer, methods.of(m)[k])) return false;
      }
    }
    return links_.size() >= links_wanted(longest_chain);
  }

  /// After classes have gone, the groups stay; they are only finer than they need be.
  void share_out(open_classes const& classes, method_set const& methods) noexcept {
    for (int k = 0; k != methods.arity; ++k) {
      open_axis& axis = element(axes, k);
      int const stride = layout(methods).stride(k);
      for (int c = 0; c != classes.size(); ++c) {
        bool const arrives =
            element(element(classes.axes, k).statuses, c) != class_status::absent && element(axis.group_of, c) != none;
        element(axis.shares, c) = arrives ? static_cast<unsigned>(element(axis.group_of, c) * stride) : cell_count;
      }
    }
  }

  /// Empties the cells and the caches. With `keep_chains`, a call that is under way may still follow its chain.
  void clear(bool keep_chains) noexcept {
    if (was_used_ == 0) return;
    cells.clear();
    caches.clear();
    if (!keep_chains) links_used_ = was_used_ = 0;
  }

  /// Whatever writes to a cell or a cache must say so.
  void note_use() noexcept {
    if (detail::load_acquire(was_used_) == 0) detail::store_release(was_used_, 1);
  }

  /// Room for a chain, or null.
  [[nodiscard]] auto claim_links(int count) noexcept -> open_link* {
    auto const size = static_cast<int>(links_.size());
    if (detail::load_acquire(links_used_) + count > size) return nullptr;
    int const end = add_and_fetch(links_used_, count);
    return end <= size ? links_.data() + (end - count) : nullptr;
  }

 private:
  std::vector<grouping_view> views_;
  zeroed_array<open_link> links_;
  int links_used_ = 0;
  int was_used_ = 0;
};

}  // namespace lineage::detail
