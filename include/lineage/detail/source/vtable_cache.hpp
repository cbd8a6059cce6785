// Remembers an answer for each dynamic type that has been seen.
#pragma once

#include <lineage/detail/source/cache_list.hpp>

#include <typeinfo>

namespace lineage::detail {

/// The size of a cache with room for the listed classes, and for some hundreds of unlisted classes.
constexpr auto cache_size_for(int classes) noexcept -> std::size_t {
  std::size_t size = 1024;
  while (size < 4 * static_cast<std::size_t>(classes) + 512) size *= 2;
  return size;
}

/// A hash table that starts zeroed, so is usable before main. An entry keeps its key for good, and its answer for as
/// long as any object has that key. So readers take no lock.
///
/// A query has a `key`, an aligned address; `salt()`, which tells queries with one key apart; `accepts(answer)`, which
/// tells their answers apart; and `search()`, which works the answer out.
///
/// A query's *home* is the entry where it is looked for first. That is among the first `HomeSize` entries, since a
/// constant size takes fewer instructions than a size that varies.
template <std::size_t HomeSize, std::size_t MaxProbes = 64>
struct cache_view {
  cache_entry* entries;
  std::size_t mask;  // the size, a power of two, less one
  int* has_answers;  // see listed_cache

  /// Looks only at the query's home, where the answer nearly always is, and so calls no function.
  template <class Query>
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto find_at_home(Query const& query, place& answer) const noexcept
      -> bool {
    cache_entry& home = entries[home_of(query)];
    if (detail::load_acquire(home.key) == query.key && query.accepts(home.answer)) [[likely]] {
      answer = home.answer;
      return true;
    }
    return false;
  }

  template <class Query>
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto find(Query query) const noexcept -> place {
    if (place answer{}; find_at_home(query, answer)) [[likely]] {
      return answer;
    }
    return find_elsewhere(entries, mask, *has_answers, query);
  }

 private:
  // Vtables lie side by side and are at least three words long, so their low bits already spread them.
  template <class Query>
  LINEAGE_DETAIL_INLINE static inline auto home_of(Query const& query) noexcept -> std::size_t {
    return (query.key / (2 * sizeof(void*)) + query.salt()) % HomeSize;
  }

  /// Probes further entries, and otherwise searches and caches the answer. If there is no room, the query is searched
  /// for at each call.
  template <class Query>
  LINEAGE_DETAIL_NOINLINE static auto find_elsewhere(cache_entry* entries, std::size_t mask, int& has_answers,
                                                     Query query) noexcept -> place {
    std::size_t const stride = ((query.key * 0x9e3779b1U) >> 16) | 1;
    for (std::size_t probe = 0; probe != MaxProbes; ++probe) {
      cache_entry& candidate = entries[(home_of(query) + probe * stride) & mask];
      std::size_t const holder = detail::load_acquire(candidate.key);
      if (holder == query.key && query.accepts(candidate.answer)) return candidate.answer;
      if (holder != 0 && holder != (query.key | cache_entry::doubtful)) continue;
      place const answer = query.search();
      // A thread that loses the race for the entry returns its answer uncached. A later call caches it.
      if (!query.accepts(answer) || !detail::replace_if_equal(candidate.key, holder, cache_entry::being_written))
        return answer;
      if (holder != 0 && !query.accepts(candidate.answer)) {
        detail::store_release(candidate.key, holder);
        continue;
      }
      // A call that saw the key before it was marked doubtful may still be reading the answer. That call's object is
      // alive, so the answer is then unchanged, and must not be written again.
      if (candidate.answer.key != answer.key || candidate.answer.offset != answer.offset) candidate.answer = answer;
      detail::store_release(candidate.key, query.key);
      detail::store_release(has_answers, 1);
      return answer;
    }
    return query.search();
  }
};

#if LINEAGE_DETAIL_RTTI && LINEAGE_DETAIL_VTABLE_KEY

/// The key is the vtable pointer of the subobject that arrived, not the address of its type_info. That saves a load,
/// and it tells apart what the type alone does not: repeated bases, and objects under construction, whose virtual
/// bases lie elsewhere than in a finished object.
template <class Object, class Search>
struct type_query {
  std::size_t key;
  LINEAGE_DETAIL_MAY_BE_EMPTY Search searcher;
  Object const* object;

  LINEAGE_DETAIL_INLINE static inline auto about(Object const& object, Search searcher) noexcept -> type_query {
    return {vtable_key(LINEAGE_DETAIL_ADDRESS_OF(object)), searcher, LINEAGE_DETAIL_ADDRESS_OF(object)};
  }

  LINEAGE_DETAIL_INLINE static constexpr auto salt() noexcept -> std::size_t { return 0; }
  LINEAGE_DETAIL_INLINE static constexpr auto accepts(place /*answer*/) noexcept -> bool { return true; }
  [[nodiscard]] auto search() const noexcept -> place { return searcher(*object); }
};

#elif LINEAGE_DETAIL_RTTI

/// In standard C++ the key is the address of the type_info, and the distance to the whole object tells repeated bases
/// apart. That distance takes the place of the answer's offset.
template <class Object, class Search>
struct type_query {
  std::size_t key;
  LINEAGE_DETAIL_MAY_BE_EMPTY Search searcher;
  Object const* object;
  int to_whole;

  static auto about(Object const& object, Search searcher) noexcept -> type_query {
    Object const* const address = LINEAGE_DETAIL_ADDRESS_OF(object);
    return {reinterpret_cast<std::uintptr_t>(&typeid(object)), searcher, address,
            static_cast<int>(bytes_between(address, dynamic_cast<void const*>(address)))};
  }

  static constexpr auto salt() noexcept -> std::size_t { return 0; }
  [[nodiscard]] auto accepts(place answer) const noexcept -> bool { return answer.offset == to_whole; }
  [[nodiscard]] auto search() const noexcept -> place { return {searcher(*object).key, to_whole}; }
};

#endif

/// A cache for static storage. At its first answer it joins the cache_list of the binary that it is in.
template <std::size_t Size, std::size_t MaxProbes = 64>
class LINEAGE_DETAIL_PER_BINARY vtable_cache {
 public:
  /// `Source::query_about(object)` gives the query.
  template <class Source, class Object>
  LINEAGE_DETAIL_INLINE inline auto find(Object const& object) noexcept -> place {
    if (place answer{}; find_at_home(Source::query_about(object), answer)) [[likely]] {
      return answer;
    }
    return find_slowly<Source>(object);
  }

  template <class Query>
  LINEAGE_DETAIL_INLINE inline auto find_at_home(Query const& query, place& answer) noexcept -> bool {
    return view().find_at_home(query, answer);
  }

 private:
  enum listing : int { unlisted, being_listed, listed };

  cache_entry entries_[Size];
  listed_cache place_in_list_;
  int listing_;

  LINEAGE_DETAIL_INLINE inline auto view() noexcept -> cache_view<Size, MaxProbes> {
    return {entries_, Size - 1, &place_in_list_.has_answers};
  }

  // Builds the query again, so that the caller's query can stay in registers. Going straight to find_elsewhere would
  // save a probe, but with Clang on the portable path it makes calls on sorted objects a quarter slower.
  template <class Source, class Object>
  LINEAGE_DETAIL_NOINLINE auto find_slowly(Object const& object) noexcept -> place {
    if (detail::load_acquire(listing_) != listed) [[unlikely]] {
      if (!detail::replace_if_equal(listing_, unlisted, being_listed)) return Source::query_about(object).search();
      place_in_list_ = {entries_, Size, nullptr, 0};
      caches_of_this_binary.add(place_in_list_);
      detail::store_release(listing_, listed);
    }
    return view().find(Source::query_about(object));
  }
};

}  // namespace lineage::detail
