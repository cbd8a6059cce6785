// Zeroed memory for the tables of an open generic, and RTTI caches that live in it.
#pragma once

#include <lineage/detail/rtti/vtable_cache.hpp>

#include <cstdlib>
#include <cstring>
#include <memory>
#include <utility>

namespace lineage::detail {

/// An array from calloc, which need not touch the pages that no call uses. `data()` is null if there is no memory,
/// since removing an extension must not throw.
template <class T>
class zeroed_array {
 public:
  zeroed_array() noexcept = default;

  explicit zeroed_array(std::size_t size) noexcept
      : size_(size), data_(static_cast<T*>(std::calloc(size + 1, sizeof(T)))) {}

  [[nodiscard]] auto size() const noexcept -> std::size_t { return size_; }
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto data() const noexcept -> T* { return data_.get(); }

  void clear() noexcept { std::memset(static_cast<void*>(data()), 0, size_ * sizeof(T)); }

 private:
  struct freeing {
    void operator()(T* memory) const noexcept { std::free(static_cast<void*>(memory)); }
  };

  std::size_t size_ = 0;
  std::unique_ptr<T, freeing> data_;
};

/// Several caches of one size, side by side. If the constructor gets a cache_list, they are on that list until
/// `unlist`.
class heap_caches {
 public:
  heap_caches() noexcept = default;

  heap_caches(std::size_t count, std::size_t size, cache_list* list) noexcept
      : block_(static_cast<listed_cache*>(std::calloc(1, sizeof(listed_cache) + count * size * sizeof(cache_entry))),
               {list}),
        size_(size) {
    if (!has_memory()) return;
    *block_ = {entries(), count * size, nullptr, 0};
    if (list != nullptr) list->add(*block_);
  }

  [[nodiscard]] auto has_memory() const noexcept -> bool { return block_ != nullptr; }

  /// The cache with this number. The size of each cache must be at least `HomeSize`.
  template <std::size_t HomeSize>
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto view(std::size_t number) const noexcept -> cache_view<HomeSize> {
    return {entries() + number * size_, size_, &block_->has_answers};
  }

  /// Empties the caches. If no call has written since the entries were marked doubtful, they may stay, since no call
  /// trusts them.
  void clear() noexcept {
    cache_list* const list = block_.get_deleter().list;
    if (list != nullptr) list->lock();
    if (std::exchange(block_->has_answers, 0) != 0)
      std::memset(static_cast<void*>(entries()), 0, block_->size * sizeof(cache_entry));
    if (list != nullptr) list->unlock();
  }

  void unlist() noexcept {
    cache_list* const list = std::exchange(block_.get_deleter().list, nullptr);
    if (list != nullptr && has_memory()) list->remove(*block_);
  }

 private:
  struct unlisting {
    cache_list* list;

    void operator()(listed_cache* block) const noexcept {
      if (list != nullptr) list->remove(*block);
      std::free(block);
    }
  };

  std::unique_ptr<listed_cache, unlisting> block_{nullptr, {nullptr}};  // the entries follow this header
  std::size_t size_ = 0;

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto entries() const noexcept -> cache_entry* {
    return reinterpret_cast<cache_entry*>(block_.get() + 1);
  }
};

}  // namespace lineage::detail
