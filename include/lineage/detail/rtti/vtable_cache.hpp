// A cache in static storage, for one kind of query.
#pragma once

#include <lineage/detail/rtti/cache_view.hpp>

namespace lineage::detail {

/// The size of a cache with room for the listed classes, and for some hundreds of unlisted classes.
constexpr auto cache_size_for(int classes) noexcept -> std::size_t {
  std::size_t size = 1024;
  while (size < 4 * static_cast<std::size_t>(classes) + 512) size *= 2;
  return size;
}

/// Starts zeroed. At its first answer it joins the cache_list of the binary that it is in.
template <std::size_t Size, std::size_t Probes = 64>
class LINEAGE_DETAIL_PER_BINARY vtable_cache {
 public:
  /// `Source::query_about(object)` gives the query.
  template <class Source, class Object>
  LINEAGE_DETAIL_INLINE inline auto find(Object const& object) noexcept -> place {
    if (place answer{}; LINEAGE_DETAIL_LIKELY(view().find_at_home(Source::query_about(object), answer))) return answer;
    return find_slowly<Source>(object);
  }

 private:
  cache_entry entries_[Size];
  static_listing listing_;

  LINEAGE_DETAIL_INLINE inline auto view() noexcept -> cache_view<Size, Probes> {
    return {entries_, Size, &listing_.cache.has_answers};
  }

  // Builds the query again, so that the caller's query can stay in registers. Going straight to find_elsewhere would
  // save a probe, but with Clang on the portable path it makes calls on sorted objects a quarter slower.
  template <class Source, class Object>
  LINEAGE_DETAIL_NOINLINE auto find_slowly(Object const& object) noexcept -> place {
    auto const query = Source::query_about(object);
    return listing_.is_listed(entries_, Size) ? view().find(query) : answer_of(query.search());
  }

  static auto answer_of(place answer) noexcept -> place { return answer; }
  static auto answer_of(finding found) noexcept -> place { return found.answer; }
};

}  // namespace lineage::detail
