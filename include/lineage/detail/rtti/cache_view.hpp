// How a call asks a cache.
#pragma once

#include <lineage/detail/rtti/cache_table.hpp>

#include <type_traits>

namespace lineage::detail {

/// A cache_table whose number of homes is a constant.
///
/// A query has the `key`, `salt()` and `pattern()` of a cache_question, and `search()`, which works the answer out. If
/// the key is a vtable pointer that may not decide the answer, the query has an `object`, and the search returns a
/// `finding`.
template <std::size_t Homes, std::size_t Probes = 64>
struct cache_view {
  cache_entry* entries;
  std::size_t size;
  int* has_answers;

  /// Looks only at the query's home, where the answer nearly always is, and so calls no function.
  template <class Query>
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto find_at_home(Query const& query, place& answer) const noexcept
      -> bool {
    cache_entry& home = entries[(query.key + query.salt()) / home_step % Homes];
    if (LINEAGE_DETAIL_LIKELY(detail::load_acquire(home.key) == query.key && query.pattern().fits(home.answer))) {
      answer = home.answer;
      return true;
    }
    return false;
  }

  /// If there is no room for the answer, it is searched for at each call.
  template <class Query>
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto find(Query query) const noexcept -> place {
    if (place answer{}; LINEAGE_DETAIL_LIKELY(find_at_home(query, answer))) return answer;
    return find_elsewhere(entries, size, has_answers, query);
  }

 private:
  // Takes the view in pieces, so that the caller's view can stay in registers.
  template <class Query>
  LINEAGE_DETAIL_NOINLINE static auto find_elsewhere(cache_entry* entries, std::size_t size, int* has_answers,
                                                     Query query) noexcept -> place {
    cache_table const table{entries, size, Homes, Probes, has_answers};
    cache_question const asked{query.key, query.salt(), query.pattern()};
    if constexpr (std::is_same_v<decltype(query.search()), place>) {
      if (place const* const known = table.look_up(asked).answer) return *known;
      place const answer = query.search();
      table.store(asked, answer);
      return answer;
    } else {
#if LINEAGE_DETAIL_VTABLE_KEY
      if (place const* const known = table.recall(asked, query.object).answer) return *known;
      finding const found = query.search();
      table.remember(asked, query.object, found);
      return found.answer;
#endif
    }
  }
};

}  // namespace lineage::detail
