// The RTTI caches of one executable or shared library, so that all can be told when another library goes away.
#pragma once

#include <lineage/detail/meta/atomic.hpp>
#include <lineage/detail/source/key.hpp>

namespace lineage::detail {

/// The key is an aligned address, or 0 in an empty entry.
struct cache_entry {
  static constexpr std::size_t being_written = 2;
  static constexpr std::size_t doubtful = 1;  // added to a key whose answer may be about an unloaded class

  std::size_t key;
  place answer;
};

/// A cache's place in a cache_list. Starts zeroed.
struct listed_cache {
  cache_entry* entries;
  std::size_t size;
  listed_cache* next;
  int has_answers;  // spares the list a walk through caches that no call has written since the last walk
};

/// Starts zeroed. Adding takes no lock, since calls do it.
class cache_list {
 public:
  void add(listed_cache& cache) noexcept { detail::push_front(first_, &cache, cache.next); }

  void remove(listed_cache& cache) noexcept {
    lock();
    if (!detail::replace_if_equal(first_, &cache, cache.next)) {
      listed_cache* earlier = detail::load_acquire(first_);
      while (earlier->next != &cache) earlier = earlier->next;
      earlier->next = cache.next;
    }
    unlock();
  }

  /// Marks every answer as doubtful. A call that meets a doubtful entry searches again. So calls may go on meanwhile,
  /// and pay nothing otherwise.
  void doubt_all() noexcept {
    lock();
    for (listed_cache* cache = detail::load_acquire(first_); cache != nullptr; cache = cache->next) {
      if (!detail::replace_if_equal(cache->has_answers, 1, 0)) continue;
      for (std::size_t i = 0; i != cache->size; ++i) {
        std::size_t& key = cache->entries[i].key;
        if (std::size_t const found = detail::load_acquire(key); found > cache_entry::being_written)
          detail::replace_if_equal(key, found, found | cache_entry::doubtful);
      }
    }
    unlock();
  }

  /// Keeps doubt_all away from a cache that is being emptied.
  void lock() noexcept {
    while (!detail::replace_if_equal(is_locked_, 0, 1)) {
    }
  }

  void unlock() noexcept { detail::store_release(is_locked_, 0); }

 private:
  listed_cache* first_;
  int is_locked_;
};

LINEAGE_DETAIL_PER_BINARY inline cache_list caches_of_this_binary{};

}  // namespace lineage::detail
