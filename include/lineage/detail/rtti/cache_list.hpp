// The RTTI caches of one executable or shared library, so that all can be told when another library goes away.
#pragma once

#include <lineage/detail/compiler/atomic.hpp>
#include <lineage/detail/compiler/attributes.hpp>
#include <lineage/detail/rtti/place.hpp>

namespace lineage::detail {

/// The key is an aligned address, or 0 in an empty entry.
struct cache_entry {
  static constexpr std::size_t being_written = 2;
  static constexpr std::size_t doubtful = 1;  // added to a key whose answer may be about an unloaded class

  std::size_t key;
  place answer;

  /// Whether an entry that holds `holder` may take an answer for `wanted`.
  LINEAGE_DETAIL_INLINE static constexpr auto is_open_to(std::size_t holder, std::size_t wanted) noexcept -> bool {
    return holder == 0 || holder == (wanted | doubtful);
  }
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

/// Puts a cache in static storage on the list of its binary. Starts zeroed.
struct LINEAGE_DETAIL_PER_BINARY static_listing {
  enum stage : int { unlisted, being_listed, listed };

  listed_cache cache;
  int progress;

  /// Lists the entries if need be. No answer may be stored before this is true. It is false only while another thread
  /// is listing them.
  auto is_listed(cache_entry* entries, std::size_t size) noexcept -> bool {
    if (LINEAGE_DETAIL_LIKELY(detail::load_acquire(progress) == listed)) return true;
    if (!detail::replace_if_equal(progress, unlisted, being_listed)) return false;
    cache = {entries, size, nullptr, 0};
    caches_of_this_binary.add(cache);
    detail::store_release(progress, listed);
    return true;
  }
};

}  // namespace lineage::detail
